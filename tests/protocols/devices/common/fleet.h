#pragma once

#include "protocols/devices/address.h"
#include "protocols/devices/common/emulation/port_emulator.h"
#include "protocols/devices/feima/emulator.h"
#include "protocols/devices/gmapping/emulator.h"
#include "protocols/devices/kinds.h"
#include "tests/support/adapter_rig.h"
#include "tests/support/waiting.h"

#include <list>

namespace lidarscope::testing {

/// An emulator on a real link, and an adapter on that.
struct Member
{
    Member(const QString &kind, Transport transport, const QStringList &faultNames)
        : setup{{{u"points"_s, u"1000"_s}}, faultNames},
          served(std::in_place, kind, transport, setup),
          source(served->source),
          rig(served->address(kind == u"slambox" && transport == Transport::Serial ? givenRate(faultNames)
                                                                                   : QString()))
    {
        rig.adapter->connectToDevice();
        rig.adapter->startStreaming();
    }

    Faults &faults() const
    {
        if (source.kind == u"feima")
            return served->as<feima::FeimaEmulator>().faults();
        return source.kind == u"gmapping" ? served->as<gmapping::GmappingEmulator>().faults()
                                          : served->as<PortEmulator>().faults();
    }
    bool isIn(DeviceState state) const { return rig.status().state == state; }
    qsizetype measurements() const { return rig.scans.size() + rig.clouds.size(); }

    EmulatorSetup setup;
    std::optional<ServedEmulator> served;
    Source source;
    AdapterRig rig;

private:
    /// Spares a search through fifteen rates, unless that is the point.
    static QString givenRate(const QStringList &faultNames)
    {
        return faultNames.filter(u"baud"_s).isEmpty() ? u"baud=921600"_s : QString();
    }
};

/// Every kind of device on each of its links, all at once, since most of the time goes on waiting.
class Fleet
{
public:
    enum class Links : quint8 { All, Serial, Network };

    explicit Fleet(const QStringList &faults, Links links = Links::All)
    {
        for (const DeviceKind &kind : deviceKinds()) {
            if (links != Links::Network && !kind.baudRates.isEmpty())
                members.emplace_back(kind.id, Transport::Serial, faults);
            for (const NetworkAccess &access : kind.network) {
                if (links != Links::Serial)
                    members.emplace_back(kind.id, access.transport, faults);
            }
        }
    }

    /// Waits until `condition` has held for each member at some time. Returns how those stand for which it has
    /// not.
    QString stragglers(const std::function<bool(const Member &)> &condition) const
    {
        QList<const Member *> waiting;
        for (const Member &member : members)
            waiting += &member;
        eventually([&] {
            waiting.removeIf([&](const Member *member) { return condition(*member); });
            return waiting.isEmpty();
        });
        QStringList lines;
        for (const Member *member : std::as_const(waiting))
            lines += u"%1 is %2: %3"_s.arg(formatSource(member->source), stateName(member->rig.status().state),
                                           member->rig.findings());
        return lines.join(u'\n');
    }

    std::list<Member> members;
};

} // namespace lidarscope::testing

#define EXPECT_OF_EACH(fleet, condition)                                                                          \
    if (const QString stragglers = (fleet).stragglers([&](const Member &each) { return (condition); });           \
        !stragglers.isEmpty())                                                                                    \
    QFAIL(qPrintable(stragglers))
