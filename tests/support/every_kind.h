#pragma once

#include "protocols/devices/kinds.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/waiting.h"

#include <QTest>

// For tests that hold every kind of device to the same thing.
namespace lidarscope::testing {

inline void addKindRows()
{
    QTest::addColumn<QString>("kind");
    for (const DeviceKind &kind : deviceKinds())
        QTest::newRow(qPrintable(kind.id)) << kind.id;
}

/// On the first network link that the kind has.
inline EmulatedRig rigOnLoopback(const QString &kind, const QMap<QString, QString> &options = {})
{
    return {kind, findKind(kind)->network.first().transport, {options}};
}

/// Starts the device, and waits for a few scans or clouds.
inline bool measures(AdapterRig &rig)
{
    if (!rig.stream())
        return false;
    if (rig.adapter->source().kind == u"feima")
        rig.run(u"start-work"_s);
    return eventually([&] { return rig.scans.size() + rig.clouds.size() > 2; });
}

} // namespace lidarscope::testing
