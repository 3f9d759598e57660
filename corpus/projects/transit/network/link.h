#ifndef NETWORK_LINK_H
#define NETWORK_LINK_H

class Stop;

class Link {
public:
    Link(const Stop* from, const Stop* to);

    const Stop* destination() const { return to_; }
    int metres() const;
    int minutes() const;

private:
    const Stop* from_;
    const Stop* to_;
};

#endif  // NETWORK_LINK_H
