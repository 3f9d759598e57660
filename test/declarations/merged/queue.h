#pragma once
#include <memory>
#include <string>

#define QUEUE_API __attribute__((visibility("default")))

const int batch = 2;

struct QUEUE_API Listener {
    virtual ~Listener() {}
    virtual void heard(const std::string& text) = 0;
};

/// Holds jobs until they run.
class QUEUE_API Queue {
public:
    /// What became of a job.
    enum Outcome { ran, skipped };

    explicit Queue(Listener* listener = nullptr);
    ~Queue();
    /// Adds a job at the end.
    Queue& push(const std::string& name);
    Outcome run();

private:
    Queue(const Queue&);
    void operator=(const Queue&);

    Listener* listener_;
    std::string pending_;
    static int runs;
};
