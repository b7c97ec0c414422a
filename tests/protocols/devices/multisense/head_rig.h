#pragma once

#include "protocols/devices/multisense/emulator.h"
#include "tests/support/adapter_rig.h"

#include <QTest>

namespace lidarscope::multisense {

/// An adapter and an emulator with loopback UDP between them. The adapter is not told the dialect.
struct HeadRig : testing::EmulatedRig
{
    explicit HeadRig(Dialect dialect, const QStringList &faults = {}, const QString &dataPath = {})
        : EmulatedRig(u"multisense"_s, Transport::Udp, {{{u"dialect"_s, dialectName(dialect)}}, faults, dataPath})
    {}

    MultisenseEmulator &head() const { return as<MultisenseEmulator>(); }
    ImagePtr latest(QStringView key) const
    {
        const auto found =
            std::find_if(images.rbegin(), images.rend(), [&](const ImagePtr &image) { return image->key == key; });
        return found == images.rend() ? nullptr : *found;
    }
    bool hasAllImages() const { return latest(u"left") && latest(u"right") && latest(u"disparity"); }
};

inline void addDialectRows()
{
    QTest::addColumn<Dialect>("dialect");
    for (const Dialect dialect : dialects)
        QTest::newRow(qPrintable(dialectName(dialect))) << dialect;
}

} // namespace lidarscope::multisense
