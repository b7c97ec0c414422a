// The part of the connection that changes settings, and reads them back where the dialect can.
#include "protocols/devices/multisense/connection.h"
#include "protocols/devices/multisense/settings.h"

namespace lidarscope::multisense {

Connection::Step MultisenseConnection::writeSettings(Values changes)
{
    Result<Outcome> result = co_await writeCameras(changes);
    if (result && touchesLights(changes))
        result = co_await writeLights(changes);
    if (result && changes.contains(key::mtu))
        result = co_await writeMtu(changes[key::mtu].toUInt());
    if (result && changes.contains(key::spindleSpeed)) {
        const double rpm = changes[key::spindleSpeed].toDouble();
        result = co_await turnSpindle(rpm);
        if (result)
            m_spindleSpeed = rpm;
    }
    co_return result ? compareWithUnit(changes) : result;
}

Connection::Step MultisenseConnection::writeCameras(Values changes)
{
    const bool resizes = changes.contains(key::resolution) || changes.contains(key::disparities);
    const bool reports = dialect() != Dialect::Rev7;
    Result<Outcome> result;
    // A command holds every field, so those that do not change must be the unit's present ones.
    if (reports && (resizes || touchesControl(changes)))
        result = co_await query(Topic::GetCameraConfig);
    else if (!touchesControl(changes))
        co_return result;

    const CameraControl control = controlWith(unit(), changes);
    if (result && resizes) {
        const auto resolution = resolutionWith(*unit().camera, changes);
        if (!resolution)
            co_return failure(resolution.error());
        result = co_await ask(makeMessage(dialect(), Topic::SetResolution, *resolution));
    }
    if (result && touchesControl(changes))
        result = co_await ask(makeMessage(dialect(), Topic::CameraControl, control));
    if (result && reports)
        result = co_await query(Topic::GetCameraConfig);
    else if (result)
        unit().control = control;
    co_return result;
}

Connection::Step MultisenseConnection::writeLights(Values changes)
{
    // The mask does not cover the flash.
    auto result = co_await query(Topic::GetLeds);
    if (result)
        result = co_await ask(makeMessage(dialect(), Topic::SetLeds, ledsWith(*unit().leds, changes)));
    if (result)
        result = co_await query(Topic::GetLeds);
    co_return result;
}

Connection::Step MultisenseConnection::writeMtu(quint32 bytes)
{
    constexpr quint16 lastFirmwareWithoutProbe = 0x0202;
    const bool isAdad = dialect() == Dialect::Adad;
    const Mtu mtu{isAdad ? bytes : bytes - Mtu::podHeadroom};
    if (isAdad && unit().version && unit().version->firmware > lastFirmwareWithoutProbe) {
        const auto probed = co_await ask(makeMessage(dialect(), Topic::TestMtu, mtu));
        if (!probed)
            co_return failure(
                tr("A test packet of %1 bytes did not arrive, so the MTU was not changed.").arg(bytes),
                tr("This computer's interface, or a switch, has a lower MTU."),
                tr("Raise that first, or choose a lower one here."));
    }
    auto result = co_await ask(makeMessage(dialect(), Topic::Mtu, mtu));
    if (result && isAdad)
        result = co_await query(Topic::GetMtu);
    else if (result)
        unit().mtu = bytes;
    co_return result;
}

Result<Outcome> MultisenseConnection::compareWithUnit(const Values &changes) const
{
    // An imager has steps of its own.
    constexpr double tolerance = 0.02;
    const bool exposesItself = unit().control && unit().control->autoExposure;
    QStringList unconfirmed;
    for (const Setting &setting : describeSettings(unit(), m_spindleSpeed)) {
        if (!changes.contains(setting.key))
            continue;
        const QVariant &wanted = changes[setting.key];
        const bool isExposure = setting.key == key::exposure || setting.key == key::gain;
        const bool isClose =
            (isExposure || setting.key == key::fps) &&
            std::abs(setting.value.toDouble() - wanted.toDouble()) <= tolerance * wanted.toDouble();
        if (setting.key == key::spindleSpeed || (setting.key == key::mtu && dialect() == Dialect::Pod) ||
            (setting.key.startsWith(u"camera.") && dialect() == Dialect::Rev7) || (isExposure && exposesItself))
            unconfirmed += setting.key;
        else if (setting.value != wanted && !isClose)
            return failure(tr("The device acknowledged %1 = %2, but reads back %3.")
                               .arg(setting.key, setting.display(wanted), setting.display(setting.value)),
                           tr("It does not take that value together with its other settings."));
    }
    if (unconfirmed.isEmpty())
        return Outcome();
    return Outcome{tr("The device acknowledged, but cannot report %1.").arg(unconfirmed.join(u", "_s)), false};
}

} // namespace lidarscope::multisense
