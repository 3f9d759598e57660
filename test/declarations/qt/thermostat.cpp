#include "thermostat.h"

#include <iostream>

Thermostat::Thermostat(QObject* parent) : QObject(parent) { setObjectName("thermostat"); }

QString Thermostat::summary() const {
    const QString unit = QString::fromLatin1(" degrees");
    return this->objectName() + " at " + QString::number(target_) + unit;
}

Thermostat::Mode Thermostat::modeAt(int measured) const {
    if (measured < target_) return Heating;
    if (measured > target_) return Cooling;
    return Off;
}

void Thermostat::setTarget(int degrees) {
    // Listeners hear of changes only.
    if (degrees == target_) return;
    target_ = degrees;
    emit targetChanged(target_);
}

void Display::follow(const Thermostat& thermostat) {
    updates_ = 0;
    QObject::connect(&thermostat, &Thermostat::targetChanged, this, &Display::show);
}

void Display::show(int degrees) {
    updates_ += 1;
    std::cout << "update " << updates_ << ": " << degrees << "\n";
}
