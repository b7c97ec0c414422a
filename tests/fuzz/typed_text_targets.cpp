#include "app/profile/profile.h"
#include "protocols/base/hex_text.h"
#include "protocols/devices/address.h"
#include "protocols/devices/kinds.h"
#include "protocols/wire/filter/filter.h"
#include "protocols/wire/filter/vocabulary.h"
#include "tests/fuzz/targets.h"
#include "tests/support/framing.h"
#include "tests/support/samples/invariants.h"
#include "tests/support/samples/lanes.h"

#include <QStringEncoder>

namespace lidarscope::testing {
namespace {

/// A packet of each lane, and a damaged one, to try filters on.
struct FilterBench
{
    QList<Packet> packets{{.bytes = "noise", .fault = Fault::Noise}};
    Vocabulary vocabulary;

    FilterBench()
    {
        Dice dice(1);
        for (const Lane &lane : lanes()) {
            packets += framesOf(*makeFramer(lane), lane.makePackets(dice)).last();
            vocabulary.learn(packets.last());
        }
    }

    QByteArrayList seeds(Dice &dice) const
    {
        const QByteArrayList relations{" == 0x1f", " != -2.5", " < 3", ">=true", " contains \"a\\\"\"",
                                       " <= fa:5a"};
        const QStringList names = vocabulary.complete({}).words;
        QByteArrayList inputs{"direction == in and not (error or type == 'pose_v1')", "poses.0.position.x"};
        while (inputs.size() < 40) {
            const QByteArray name = dice.oneOf(names).toUtf8();
            inputs += name + dice.oneOf(relations) + (inputs.size() % 2 ? " && !ok" : " || (length > 9)");
        }
        return inputs;
    }

    QString flawIn(const QByteArray &input) const
    {
        const QString text = QString::fromUtf8(input);
        if (vocabulary.complete(text).start > text.size())
            return u"A completion starts past the end"_s;
        const auto filter = Filter::parse(text);
        if (!filter) {
            const FilterError &error = filter.error();
            const bool liesInside = error.position >= 0 && error.position + error.length <= text.size();
            return liesInside ? flawInError({error.problem}) : u"An error lies outside the filter"_s;
        }
        // Blank text has no opposite, and the brackets may take another past a limit.
        const auto opposite = Filter::parse(u"!("_s + text + u')');
        const auto agrees = [&](const Packet &packet) {
            return filter->matches(packet) == opposite->matches(packet);
        };
        return opposite && std::ranges::any_of(packets, agrees) ? u"A filter agrees with its opposite"_s
                                                                : QString();
    }
};

QByteArrayList settingSeeds(Dice &dice)
{
    const QByteArray profile =
        writeProfile({u"slambox"_s, {{u"a.b"_s, true}, {u"c"_s, u"\"d\""_s}}, {{u"e"_s, 0.5}}});
    QStringEncoder utf16(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
    QByteArrayList inputs{profile, utf16.encode(QString::fromUtf8(profile)), cArrayOf(dice.bytes(5)).toUtf8(),
                          dice.bytes(5).toHex(':')};
    for (const DeviceKind &kind : deviceKinds()) {
        QList<Source> sources{{kind.id, Transport::Demo, {}, 0, {{u"fault"_s, kind.faults.value(0).name}}},
                              {kind.id, Transport::Serial, u"COM3"_s, 0, {{u"baud"_s, u"115200"_s}}}};
        for (const NetworkAccess &access : kind.network)
            sources.append({kind.id, access.transport, dice.flip() ? u"192.0.2.1"_s : u"2001:db8::1"_s, 9000});
        for (const Setting &option : kind.addressOptions)
            sources.last().options.insert(option.key, option.value.toString());
        for (const Source &source : std::as_const(sources))
            inputs += formatSource(source).toUtf8();
    }
    return inputs;
}

QString flawInAddress(const QString &text)
{
    const auto source = parseSource(text);
    if (!source)
        return flawInError(source.error());
    return parseSource(formatSource(*source)) == source ? QString() : u"An address changes when it is stored"_s;
}

QString flawInHex(const QString &text)
{
    const auto bytes = bytesFromHex(text);
    if (!bytes)
        return flawInError(bytes.error());
    return bytesFromHex(cArrayOf(*bytes)) == bytes ? QString() : u"Hex changes when it is copied"_s;
}

QString flawInProfile(const QByteArray &input)
{
    const auto profile = readProfile(input);
    if (!profile)
        return flawInError(profile.error());
    return readProfile(writeProfile(*profile)) == profile ? QString() : u"A profile changes when it is saved"_s;
}

QString flawInSettingText(const QByteArray &input)
{
    const QString text = QString::fromUtf8(input);
    return flawInAddress(text) + flawInHex(text) + flawInProfile(input);
}

} // namespace

QList<FuzzTarget> typedTextTargets()
{
    const auto bench = std::make_shared<const FilterBench>();
    return {
        {u"filter"_s, std::bind_front(&FilterBench::seeds, bench), std::bind_front(&FilterBench::flawIn, bench)},
        {u"settings"_s, settingSeeds, flawInSettingText}};
}

} // namespace lidarscope::testing
