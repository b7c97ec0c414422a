#include "protocols/devices/rplidar/emulated_faults.h"

#include "protocols/devices/rplidar/streams.h"

namespace lidarscope::rplidar {

QList<NamedFault> emulatedFaults()
{
    const QList<NamedFault> own{
        {u"already-streaming"_s,
         Text::tr("Is scanning before any request, and goes on for a moment after a stop.")},
        {u"slow-restart"_s, Text::tr("Is deaf for 2 s after a reset, and prints no text.")},
        {u"weak-supply"_s, Text::tr("Is silent for 5 s whenever its motor starts.")},
        {u"loose-plug"_s, Text::tr("Misses the first scan request after its motor starts.")},
        {u"lost-bytes"_s, Text::tr("Scans in standard mode, and loses 1 to 4 bytes now and then.")},
        {u"lost-nodes"_s,
         Text::tr("Scans in standard mode, and loses 20 nodes at the start of every other turn.")},
        {u"lost-start-flag"_s, Text::tr("Scans in standard mode, and leaves the flag out of one turn in 130.")},
        {u"dtr-motor"_s, Text::tr("Is an A1 whose motor follows the DTR line alone.")},
        {u"needs-pwm"_s, Text::tr("Is an A2 whose motor stands until it gets a PWM command.")},
        {u"landmarks"_s, Text::tr("Sees a post 1 m away at 0°, one 0.5 m away at 90°, and a round wall at 3 m.")},
        {u"express"_s, Text::tr("Scans in express mode, whose start bit marks no revolution.")},
        {u"firmware-1.20"_s, Text::tr("Has no list of scan modes.")},
        {u"firmware-1.15"_s, Text::tr("Has neither express mode nor sample times.")},
        {u"protection-stop"_s, Text::tr("Reports an error and does not scan until it is reset.")},
        {u"protection-stop-in-scan"_s, Text::tr("Enters a protection stop after its first second of scanning.")},
    };
    return Faults::common() + Faults::serial() + own;
}

EmulatedModel stagedModel(const QString &name, const Faults &faults)
{
    QString wanted = name;
    if (faults.has("dtr-motor"_L1))
        wanted = u"a1"_s;
    else if (faults.has("needs-pwm"_L1) || (name.isEmpty() && faults.has("loose-plug"_L1)))
        wanted = u"a2"_s;
    else if (name.isEmpty() && faults.has("low-baud"_L1))
        wanted = u"s1"_s;
    const QList<EmulatedModel> models = emulatedModels();
    const auto found = std::ranges::find(models, wanted, &EmulatedModel::name);
    EmulatedModel model = found == models.end() ? models.first() : *found;

    if (faults.has("firmware-1.20"_L1))
        model.info.firmware = {1, 20};
    if (faults.has("firmware-1.15"_L1))
        model.info.firmware = {1, 15};
    if (faults.has("other-baud"_L1))
        model.baudRate = model.baudRate == baudRates.back() ? baudRates[2] : baudRates.back();
    if (faults.has("low-baud"_L1))
        model.baudRate = baudRates.front();
    if (faults.has("slow-restart"_L1))
        model.banner.clear();
    if (faults.has("express"_L1))
        model.recommendedMode = 1;
    if (faults.has("lost-bytes"_L1) || faults.has("lost-nodes"_L1) || faults.has("lost-start-flag"_L1))
        model.recommendedMode = 0;
    return model;
}

QByteArray NodeSpoiler::spoil(QByteArray node, const Faults &faults)
{
    constexpr quint64 nodesBetweenLosses = 211;
    constexpr quint64 turnsBetweenLostFlags = 130;
    constexpr char bothFlagBits = 3;
    if ((node.front() & 1) != 0) {
        ++m_turns;
        if (faults.has("lost-nodes"_L1) && m_turns % 2 == 0)
            m_nodesToLose = 20;
        if (faults.has("lost-start-flag"_L1) && m_turns % turnsBetweenLostFlags == 3)
            node.front() ^= bothFlagBits;
    }
    if (m_nodesToLose > 0) {
        --m_nodesToLose;
        return {};
    }
    if (faults.has("lost-bytes"_L1) && ++m_nodes % nodesBetweenLosses == 0) {
        const auto count = static_cast<qsizetype>(1 + m_random() % 4);
        node.remove(static_cast<qsizetype>(m_random() % (StandardNode::size - count + 1)), count);
    }
    return node;
}

} // namespace lidarscope::rplidar
