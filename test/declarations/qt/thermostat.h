#pragma once
#include <QObject>
#include <QString>

class Thermostat : public QObject {
    Q_OBJECT
    Q_PROPERTY(int target READ target WRITE setTarget NOTIFY targetChanged)

public:
    enum Mode { Off, Heating, Cooling };
    Q_ENUM(Mode)

    explicit Thermostat(QObject* parent = nullptr);
    int target() const { return target_; }
    Q_INVOKABLE QString summary() const;
    Mode modeAt(int measured) const;

public slots:
    void setTarget(int degrees);

signals:
    void targetChanged(int degrees);

private:
    int target_ = 20;
};

class Display : public QObject {
    Q_OBJECT

public:
    void follow(const Thermostat& thermostat);

private slots:
    void show(int degrees);

private:
    int updates_ = 0;
};
