#include "protocols/devices/multisense/dialect.h"

#include "protocols/wire/narrow_number.h"

namespace lidarscope::multisense {

QString dialectName(Dialect dialect)
{
    switch (dialect) {
    case Dialect::Rev7: return u"rev7"_s;
    case Dialect::Pod: return u"pod"_s;
    case Dialect::Adad: return u"adad"_s;
    }
    return {};
}

std::optional<Dialect> dialectNamed(const QString &name)
{
    const auto found = std::ranges::find(dialects, name, dialectName);
    return found == dialects.end() ? std::nullopt : std::optional(*found);
}

DeviceTime DeviceTime::fromSeconds(double seconds)
{
    const auto whole = static_cast<quint32>(seconds);
    return {whole, static_cast<quint32>((seconds - whole) * 1e6)};
}

void DeviceTime::layout(Wire &wire, Format format, const FieldSpec &spec)
{
    const FieldSpec secondsField{"seconds", Label::tr("Seconds"), "s"};
    wire.group(spec, [&] {
        if (format.isRev7()) {
            narrowNumber<quint16>(wire, secondsField, seconds);
            wire.number({"nanoseconds", Label::tr("Nanoseconds"), "ns"}, nanoseconds);
        } else {
            wire.number(secondsField, seconds);
            wire.number({"microseconds", Label::tr("Microseconds"), "µs"}, microseconds);
        }
    });
}

} // namespace lidarscope::multisense
