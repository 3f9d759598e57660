#include <QMetaEnum>
#include <QVariant>
#include <iostream>

#include "thermostat.h"

int main() {
    Thermostat thermostat;
    Display display;
    display.follow(thermostat);
    thermostat.setTarget(22);
    thermostat.setTarget(22);
    thermostat.setProperty("target", 18);
    std::cout << thermostat.property("target").toInt() << "\n";
    const QMetaEnum modes = QMetaEnum::fromType<Thermostat::Mode>();
    std::cout << modes.valueToKey(thermostat.modeAt(25)) << " of " << modes.keyCount() << "\n";
    std::cout << thermostat.summary().toStdString() << "\n";
}
