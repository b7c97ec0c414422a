#include "protocols/files/logs/carmen.h"

#include "protocols/base/files.h"
#include "protocols/base/text_decoding.h"
#include "protocols/files/logs/gzip.h"
#include "protocols/model/measurements.h"

#include <cmath>
#include <span>

namespace lidarscope {
namespace {

constexpr qint64 largestCarmenLog = 256 << 20;
constexpr qsizetype mostCarmenScans = 1'000'000;
constexpr qsizetype mostCarmenBeams = 4000;
constexpr qsizetype longestCarmenLine = 1 << 17;
/// The laser's pose, the odometry's pose and the time. The host and the logger's time follow.
constexpr qsizetype numbersAfterRanges = 7;
constexpr qsizetype wordsAfterRanges = numbersAfterRanges + 2;

Result<std::vector<double>> carmenNumbers(const QList<QStringView> &words, qsizetype first, qsizetype count)
{
    constexpr double largestNumber = 1e12;
    std::vector<double> numbers;
    for (const QStringView word : words.sliced(first, count)) {
        bool isNumber = false;
        numbers.push_back(word.toDouble(&isNumber));
        if (!isNumber || !std::isfinite(numbers.back()) || std::abs(numbers.back()) > largestNumber)
            return failure(Text::tr("\"%1\" is not a usable number.").arg(printable(word.left(40).toString())), {},
                           Text::tr("Separate numbers with spaces, and write decimals with a point."));
    }
    return numbers;
}

Result<qsizetype> beamCount(QStringView word)
{
    const qsizetype beams = word.toInt();
    if (beams < 1 || beams > mostCarmenBeams)
        return failure(Text::tr("\"%1\" is not a count of beams from 1 to %2.")
                           .arg(printable(word.left(40).toString()), QString::number(mostCarmenBeams)));
    return beams;
}

std::vector<float> rangesIn(std::span<const double> numbers)
{
    std::vector<float> ranges(numbers.size());
    std::ranges::transform(numbers, ranges.begin(), [](double range) { return static_cast<float>(range); });
    return ranges;
}

/// A SICK laser's greatest range is logged as 81.9 m, and its no-return as any value from 81.83 m.
double noReturnFor(double greatestRange)
{
    const double usual = CarmenScan().noReturnFrom;
    return greatestRange <= 0 || (greatestRange > usual && greatestRange < usual + 2) ? usual : greatestRange;
}

Result<QString> readCarmenText(const QString &path)
{
    return readWholeFile(path, largestCarmenLog).and_then([&](const QByteArray &bytes) -> Result<QString> {
        if (!isGzip(bytes))
            return decodeText(bytes);
        const Gunzipped inner = gunzip(bytes, largestCarmenLog);
        if (inner.bytes.size() > largestCarmenLog)
            return failure(Text::tr("%1 is larger than the limit of %2 MiB for this kind of file.")
                               .arg(path, QString::number(largestCarmenLog >> 20)));
        if (!inner.isWhole)
            return failure(Text::tr("%1 is compressed, and is damaged or cut short.").arg(path), {},
                           Text::tr("Copy it again, or unpack what there is with zcat."));
        return decodeText(inner.bytes);
    });
}

class CarmenParser
{
public:
    Status read(QStringView line)
    {
        if (line.size() > longestCarmenLine)
            return failure(Text::tr("It is too long for a line of a CARMEN log."));
        const QString spaced = line.toString().simplified();
        const QList<QStringView> words = QStringView(spaced).split(u' ');
        if (words.first().compare(u"FLASER", Qt::CaseInsensitive) == 0)
            return readLaser(words);
        if (words.first().compare(u"ODOM", Qt::CaseInsensitive) == 0)
            return readOdometry(words);
        if (words.first().compare(u"ROBOTLASER1", Qt::CaseInsensitive) == 0)
            return readRobotLaser(words);
        return {};
    }

    std::vector<CarmenScan> scans;

private:
    Status readLaser(const QList<QStringView> &words)
    {
        const auto counted = beamCount(words.value(1));
        if (!counted)
            return failure(counted.error());
        const qsizetype beams = *counted;
        if (words.size() != 2 + beams + wordsAfterRanges)
            return failure(Text::tr("It has %1 values after the count, where %2 beams need %3.")
                               .arg(words.size() - 2)
                               .arg(beams)
                               .arg(beams + wordsAfterRanges),
                           {}, Text::tr("After the ranges come two poses, a time, a host and the logger's time."));
        return carmenNumbers(words, 2, beams + numbersAfterRanges).map([&](const std::vector<double> &numbers) {
            const auto pose = numbers.begin() + beams;
            const double step = radians(usualBeamStep(beams));
            const qsizetype middle = beams / 2;
            if (!m_hasRobotLaser)
                scans.push_back({rangesIn({numbers.begin(), pose}), pose[0], pose[1], pose[2], m_speed, m_turnRate,
                                 numbers.back(), -static_cast<double>(middle) * step, step});
        });
    }

    /// Type, first angle, field of view, step, greatest range, accuracy, remission mode; counted ranges; counted
    /// remissions; the poses of the laser and the robot; speed, turn rate; two or three safety values; time, host
    /// and the logger's time.
    Status readRobotLaser(const QList<QStringView> &words)
    {
        constexpr qsizetype countAt = 8;
        constexpr qsizetype posesAndSpeeds = 8;
        constexpr qsizetype fewestAfterRemissions = posesAndSpeeds + 5;
        const auto beams = beamCount(words.value(countAt));
        if (!beams)
            return failure(beams.error());
        const qsizetype remissions = words.value(countAt + 1 + *beams).toInt();
        const qsizetype posesAt = countAt + 2 + *beams + remissions;
        const qsizetype spare = words.size() - posesAt - fewestAfterRemissions;
        if (remissions < 0 || spare < 0 || spare > 1)
            return failure(Text::tr("Its length does not fit its counts of ranges and remissions."));
        return carmenNumbers(words, 1, words.size() - 3).map([&](const std::vector<double> &numbers) {
            if (!std::exchange(m_hasRobotLaser, true))
                scans.clear();
            const auto ranges = numbers.begin() + countAt;
            const auto pose = numbers.begin() + posesAt - 1;
            // A logger writes the greatest range for no return, rounded to fewer digits.
            constexpr double rounding = 0.011;
            scans.push_back({rangesIn({ranges, ranges + *beams}), pose[0], pose[1], pose[2], pose[6], pose[7],
                             numbers.back(), numbers[1], numbers[3], noReturnFor(numbers[4] - rounding)});
        });
    }

    Status readOdometry(const QList<QStringView> &words)
    {
        constexpr qsizetype poseAndSpeeds = 5;
        if (words.size() <= poseAndSpeeds)
            return failure(Text::tr("ODOM needs x, y, a heading, a speed and a turn rate."));
        return carmenNumbers(words, 1, poseAndSpeeds).map([this](const std::vector<double> &numbers) {
            m_speed = numbers[3];
            m_turnRate = numbers[4];
        });
    }

    double m_speed = 0;
    double m_turnRate = 0;
    bool m_hasRobotLaser = false;
};

} // namespace

Result<std::vector<CarmenScan>> readCarmenLog(const QString &path)
{
    const auto text = readCarmenText(path);
    if (!text)
        return failure(text.error());
    CarmenParser parser;
    qsizetype lineNumber = 0;
    for (const QStringView line : text->tokenize(u'\n')) {
        ++lineNumber;
        Status status = parser.read(line);
        if (std::ssize(parser.scans) > mostCarmenScans)
            return failure(Text::tr("%1 has more than %2 scans.").arg(path, QString::number(mostCarmenScans)), {},
                           Text::tr("Give a part of the log."));
        const bool isUnfinished = line.end() == QStringView(*text).end() && !parser.scans.empty();
        if (!status && !isUnfinished) {
            status.error().seen =
                Text::tr("%1, line %2: %3").arg(path, QString::number(lineNumber), status.error().seen);
            return failure(status.error());
        }
    }
    if (parser.scans.empty())
        return failure(Text::tr("%1 has no FLASER or ROBOTLASER1 lines.").arg(path),
                       Text::tr("It is not a CARMEN log, or logs its laser in another form."),
                       Text::tr("Give a plain-text log whose values are separated by spaces."));
    return std::move(parser.scans);
}

} // namespace lidarscope
