#include "protocols/devices/feima/status_words.h"

#include "protocols/devices/feima/json.h"

namespace lidarscope::feima {
namespace {

struct StatusBit
{
    int position;
    /// Empty for a normal state, and where the vendor does not say whether set is good or bad.
    std::optional<Severity> severity;
    Label meaning;
    Label remedy;
};

struct StatusWord
{
    const char *key;
    Label part;
    std::span<const StatusBit> bits;
};

constexpr int recordingBit = 3;
constexpr int dataReadyBit = 15;

constexpr Label restartIt = Label::tr("End any job and restart the scanner. If this stays, it needs service.");
constexpr Label letItFinish = Label::tr("Leave the power on until the upgrade has finished.");
constexpr Label activateIt = Label::tr("Ask the vendor to activate it.");
constexpr Label freeSpace = Label::tr("Copy old projects off the SSD, and delete them there.");
constexpr Label warmIt = Label::tr("Let the scanner warm up.");
constexpr Label coolIt = Label::tr("Let the scanner cool down in the shade.");
constexpr Label setClock = Label::tr("Set the clock.");
constexpr Label checkSsd = Label::tr("Check that the SSD is seated and has room.");

constexpr auto systemBits = std::to_array<StatusBit>({
    {0, Severity::Warning, Label::tr("WiFi is down.")},
    {1, Severity::Warning, Label::tr("The UUID could not be read."), restartIt},
    {2, Severity::Failure, Label::tr("The scanner is not activated."), activateIt},
    {3, std::nullopt, Label::tr("It is recording.")},
    {4, std::nullopt, Label::tr("Shutdown flag (meaning unclear).")},
    {5, Severity::Failure, Label::tr("The SSD is unhealthy."),
     Label::tr("Copy the projects off, then format or replace the SSD.")},
    {6, std::nullopt, Label::tr("SSD USB mount flag (meaning unclear).")},
    {7, Severity::Failure, Label::tr("Mapping has failed."), Label::tr("End the job, and start a new one.")},
    {8, Severity::Warning, Label::tr("Less than 20 GB is free."), freeSpace},
    {9, Severity::Failure, Label::tr("Less than 10 GB is free, so no job can run."), freeSpace},
    {10, Severity::Warning, Label::tr("The network is down.")},
    {11, Severity::Warning, Label::tr("The RTK module is offline."),
     Label::tr("If the job needs RTK, check that the module is attached.")},
    {12, Severity::Note, Label::tr("The RTK module is being upgraded."), letItFinish},
    {13, Severity::Warning, Label::tr("RTK corrections have timed out."),
     Label::tr("Check the internet connection, the NTRIP caster and the mount point.")},
    {14, Severity::Warning, Label::tr("The NTRIP login is wrong."),
     Label::tr("Check the user and the password in the RTK settings.")},
    {15, std::nullopt, Label::tr("Data is ready.")},
});

constexpr auto mcuBits = std::to_array<StatusBit>({
    {0, Severity::Failure, Label::tr("It is offline."), restartIt},
    {1, Severity::Warning, Label::tr("Its firmware version is wrong."), Label::tr("Update the firmware.")},
    {2, Severity::Warning, Label::tr("The UUID could not be read."), restartIt},
    {3, Severity::Note, Label::tr("It is being upgraded."), letItFinish},
    {8, Severity::Warning, Label::tr("The main processor is too cold."), warmIt},
    {9, Severity::Warning, Label::tr("The main processor is too hot."), coolIt},
    {10, Severity::Warning, Label::tr("The FPGA is too cold."), warmIt},
    {11, Severity::Warning, Label::tr("The FPGA is too hot."), coolIt},
    {16, Severity::Note, Label::tr("The battery is being upgraded."), letItFinish},
    {17, Severity::Warning, Label::tr("The battery is offline."), Label::tr("Check that the battery is seated.")},
    {18, Severity::Failure, Label::tr("The scanner is not activated."), activateIt},
    {19, Severity::Warning, Label::tr("The LiDAR's power is off.")},
});

constexpr auto fpgaBits = std::to_array<StatusBit>({
    {0, Severity::Failure, Label::tr("Its program file cannot be read."), restartIt},
    {1, Severity::Failure, Label::tr("Its program did not load."), restartIt},
    {2, Severity::Failure, Label::tr("It is offline."), restartIt},
    {3, Severity::Warning, Label::tr("Its version could not be read."), restartIt},
    {4, Severity::Warning, Label::tr("The UUID could not be read."), restartIt},
    {5, Severity::Warning, Label::tr("It is not ready.")},
    {6, Severity::Warning, Label::tr("Its time is not calibrated.")},
    {7, Severity::Note, Label::tr("There is no external PPS signal.")},
    {8, Severity::Note, Label::tr("GNSS time messages (RMC) have timed out.")},
    {9, Severity::Warning, Label::tr("GNSS time messages (RMC) are faulty.")},
    {16, Severity::Failure, Label::tr("The encoder's resolution is wrong."), restartIt},
    {17, Severity::Failure, Label::tr("The encoder's signal is faulty."), restartIt},
    {18, Severity::Failure, Label::tr("Encoder phase A is faulty."), restartIt},
    {19, Severity::Failure, Label::tr("Encoder phase B is faulty."), restartIt},
    {20, Severity::Failure, Label::tr("Encoder phase Z is faulty."), restartIt},
    {21, Severity::Failure, Label::tr("The IMU is not configured."), restartIt},
    {22, Severity::Warning, Label::tr("The real-time clock is not configured."), setClock},
    {23, Severity::Warning, Label::tr("The real-time clock has lost its power."), setClock},
});

constexpr auto precisionImuBits = std::to_array<StatusBit>({
    {0, Severity::Failure, Label::tr("Its data is faulty."), restartIt},
    {1, Severity::Failure, Label::tr("Reading its data has stalled."), restartIt},
    {2, std::nullopt, Label::tr("Time synchronisation flag (meaning unclear).")},
    {3, Severity::Failure, Label::tr("Writing its data has stalled."), restartIt},
    {4, Severity::Note, Label::tr("It is being upgraded."), letItFinish},
    {5, std::nullopt, Label::tr("Online flag (meaning unclear).")},
    {8, std::nullopt, Label::tr("Accelerometer flag (meaning unclear).")},
    {9, std::nullopt, Label::tr("Gyroscope flag (meaning unclear).")},
    {10, std::nullopt, Label::tr("Barometer flag (meaning unclear).")},
    {11, std::nullopt, Label::tr("Magnetometer flag (meaning unclear).")},
});

constexpr auto imuBits = std::to_array<StatusBit>({
    {0, Severity::Failure, Label::tr("Its data is faulty."), restartIt},
    {1, Severity::Failure, Label::tr("Reading its data has stalled."), restartIt},
    {2, Severity::Failure, Label::tr("Writing its data has stalled."), restartIt},
    {3, std::nullopt, Label::tr("Online flag (meaning unclear).")},
});

constexpr auto encoderBits = std::to_array<StatusBit>({
    {0, Severity::Failure, Label::tr("Its data is faulty."), restartIt},
    {1, Severity::Failure, Label::tr("Reading its data has stalled."), restartIt},
    {2, Severity::Failure, Label::tr("Writing its data has stalled."), restartIt},
});

constexpr auto timeSyncBits = std::to_array<StatusBit>({
    {0, std::nullopt, Label::tr("Completion flag (meaning unclear).")},
    {1, std::nullopt, Label::tr("Correctness flag (meaning unclear).")},
    {2, Severity::Warning, Label::tr("The PPS signal has stalled.")},
    {3, Severity::Warning, Label::tr("The time message is missing.")},
});

constexpr auto lidarBits = std::to_array<StatusBit>({
    {0, Severity::Failure, Label::tr("It is disconnected."), restartIt},
    {1, Severity::Failure, Label::tr("It sends no data."), restartIt},
    {2, Severity::Failure, Label::tr("Its data is faulty."), restartIt},
    {3, Severity::Failure, Label::tr("Its data cannot be written."), checkSsd},
    {4, Severity::Warning, Label::tr("Its data is written too slowly."), checkSsd},
    {5, Severity::Warning, Label::tr("It is not synchronised.")},
    {6, std::nullopt, Label::tr("It is recording.")},
    {9, Severity::Failure, Label::tr("Its internal temperature is out of range.")},
    {10, Severity::Warning, Label::tr("Its surroundings are too hot."), coolIt},
    {11, Severity::Failure, Label::tr("It has stopped because of its temperature."), coolIt},
    {12, Severity::Failure, Label::tr("Its power supply is faulty."), Label::tr("Try a charged battery.")},
    {13, Severity::Failure, Label::tr("Its parameters are faulty."), restartIt},
    {14, Severity::Warning, Label::tr("Its scanning unit is recovering.")},
    {15, Severity::Failure, Label::tr("Its scanning unit is faulty."), restartIt},
    {16, Severity::Note, Label::tr("It is being upgraded."), letItFinish},
    {17, std::nullopt, Label::tr("Its upgrade is done.")},
    {18, Severity::Warning, Label::tr("Its GPS signal is faulty.")},
    {19, Severity::Warning, Label::tr("Its PPS signal is faulty.")},
});

constexpr auto cameraBits = std::to_array<StatusBit>({
    {0, Severity::Warning, Label::tr("The optical camera's pipeline has failed.")},
    {1, Severity::Warning, Label::tr("The optical camera's recording has failed.")},
    {2, Severity::Warning, Label::tr("The optical camera's data sharing has failed.")},
    {3, Severity::Warning, Label::tr("The optical camera's YUV sharing has failed.")},
    {4, Severity::Warning, Label::tr("The optical camera's snapshot has failed.")},
    {5, Severity::Warning, Label::tr("The optical camera's burst has failed.")},
    {16, Severity::Warning, Label::tr("The colour camera's pipeline has failed.")},
    {17, Severity::Warning, Label::tr("The colour camera's recording has failed.")},
    {18, Severity::Warning, Label::tr("The colour camera's data sharing has failed.")},
    {19, Severity::Warning, Label::tr("The colour camera's YUV sharing has failed.")},
    {20, Severity::Warning, Label::tr("The colour camera's snapshot has failed.")},
    {21, Severity::Warning, Label::tr("The colour camera's burst has failed.")},
});

constexpr auto statusWords = std::to_array<StatusWord>({
    {"code_command", Label::tr("System"), systemBits},
    {"code_mcu", Label::tr("Microcontroller"), mcuBits},
    {"code_fpga", Label::tr("FPGA"), fpgaBits},
    {"code_i2000", Label::tr("Precision IMU"), precisionImuBits},
    {"code_imu", Label::tr("IMU"), imuBits},
    {"code_raster", Label::tr("Encoder"), encoderBits},
    {"code_time_sync", Label::tr("Time synchronisation"), timeSyncBits},
    {"code_lidar", Label::tr("LiDAR"), lidarBits},
    {"code_camera", Label::tr("Cameras"), cameraBits},
});

std::optional<quint32> wordIn(const QJsonValue &value)
{
    bool isHex = false;
    if (value.toString().startsWith(u"0x", Qt::CaseInsensitive)) {
        const quint32 word = value.toString().toUInt(&isHex, 16);
        return isHex ? std::optional(word) : std::nullopt;
    }
    const auto number = integerOf(value);
    return number ? std::optional(static_cast<quint32>(*number)) : std::nullopt;
}

bool isSet(quint32 word, int position)
{
    return ((word >> position) & 1) != 0;
}

void addWord(StatusWords &status, const StatusWord &word, quint32 value)
{
    const QString key = QString::fromLatin1(word.key);
    status.explanation += u"%1 (%2): %3"_s.arg(word.part.text(), key, hexNumber(value, 8));
    Severity worst = Severity::Note;
    QStringList meanings;
    QStringList remedies;
    for (int position = 0; position < 32; ++position) {
        if (!isSet(value, position))
            continue;
        const auto bit = std::ranges::find(word.bits, position, &StatusBit::position);
        const bool known = bit != word.bits.end();
        status.explanation +=
            u"  "_s +
            Text::tr("Bit %1: %2").arg(position).arg(known ? bit->meaning.text() : Text::tr("Not documented."));
        if (!known || !bit->severity)
            continue;
        worst = std::max(worst, *bit->severity);
        meanings += bit->meaning.text();
        if (!bit->remedy.isEmpty() && !remedies.contains(bit->remedy.text()))
            remedies += bit->remedy.text();
    }
    constexpr std::array healthOf{Health::Good, Health::Warning, Health::Error};
    status.health = std::max(status.health, healthOf[static_cast<std::size_t>(worst)]);
    if (!meanings.isEmpty())
        status.findings.append(
            {key,
             worst,
             {Text::tr("%1: %2").arg(word.part.text(), meanings.join(u' ')), {}, remedies.join(u' ')}});
}

void addVersion1Words(StatusWords &status, const QJsonObject &result)
{
    static constexpr auto words = std::to_array<StatusWord>({
        {"statusCode1", Label::tr("Microcontroller")},
        {"statusCod2", Label::tr("Cameras")},
        {"statusCode2", Label::tr("Cameras")},
        {"statusCode3", Label::tr("FPGA")},
        {"statusCode4", Label::tr("Main processor")},
        {"statusCode5", Label::tr("LiDAR")},
        {"devStatus", Label::tr("System")},
    });
    QStringList notZero;
    for (const StatusWord &word : words) {
        const auto value = wordIn(result[QLatin1StringView(word.key)]);
        if (!value)
            continue;
        status.isVersion1 = true;
        status.explanation +=
            u"%1 (%2): %3"_s.arg(word.part.text(), QLatin1StringView(word.key), hexNumber(*value, 8));
        if (*value != 0)
            notZero += status.explanation.last();
    }
    if (!notZero.isEmpty())
        status.findings.append({u"status-words"_s,
                                Severity::Note,
                                {Text::tr("Some status words are not zero: %1.").arg(notZero.join(u", "_s)),
                                 Text::tr("The vendor does not publish what they mean on this model.")}});
}

} // namespace

StatusWords readStatusWords(const QJsonObject &result)
{
    StatusWords status;
    for (const StatusWord &word : statusWords) {
        if (const auto value = wordIn(result[QLatin1StringView(word.key)]))
            addWord(status, word, *value);
    }
    if (status.explanation.isEmpty())
        addVersion1Words(status, result);
    if (const auto command = wordIn(result[u"code_command"])) {
        status.recording = isSet(*command, recordingBit);
        status.dataReady = isSet(*command, dataReadyBit);
    }
    return status;
}

} // namespace lidarscope::feima
