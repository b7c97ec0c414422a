#include "protocols/model/device_status.h"

#include <QLocale>

#include <cmath>

namespace lidarscope {

QString stateName(DeviceState state)
{
    switch (state) {
    case DeviceState::Disconnected: return Text::tr("Disconnected");
    case DeviceState::Connecting: return Text::tr("Connecting");
    case DeviceState::Ready: return Text::tr("Connected");
    case DeviceState::Streaming: return Text::tr("Streaming");
    case DeviceState::Unreachable: return Text::tr("Unreachable");
    case DeviceState::Ended: return Text::tr("End of file");
    }
    return {};
}

QString severityName(Severity severity)
{
    return std::array{Text::tr("Note"), Text::tr("Warning"), Text::tr("Failure")}[qToUnderlying(severity)];
}

QString healthName(Health health)
{
    switch (health) {
    case Health::Unknown: return Text::tr("Not reported");
    case Health::Good: return Text::tr("Good");
    case Health::Warning: return Text::tr("Warning");
    case Health::Error: return Text::tr("Error");
    }
    return {};
}

QString Reading::display() const
{
    // Adding zero turns the -0 of a tiny negative value into 0.
    const double scale = std::pow(10, decimals);
    const QString number = QLocale().toString(std::round(value * scale) / scale + 0.0, 'f', decimals);
    return withUnit(number, unit);
}

QString DeviceStatus::detail(const QString &key) const
{
    const Detail *found = findByKey(details, key);
    return found ? found->value : QString();
}

std::optional<double> DeviceStatus::reading(const QString &key) const
{
    const Reading *found = findByKey(readings, key);
    return found ? std::optional(found->value) : std::nullopt;
}

const Finding *DeviceStatus::finding(const QString &key) const
{
    return findByKey(findings, key);
}

} // namespace lidarscope
