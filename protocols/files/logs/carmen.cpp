#include "protocols/files/logs/carmen.h"

#include "protocols/base/text_decoding.h"

#include <cmath>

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
        return {};
    }

    std::vector<CarmenScan> scans;

private:
    Status readLaser(const QList<QStringView> &words)
    {
        const qsizetype beams = words.value(1).toInt();
        if (beams < 1 || beams > mostCarmenBeams)
            return failure(
                Text::tr("\"%1\" is not a count of beams from 1 to %2.")
                    .arg(printable(words.value(1).left(40).toString()), QString::number(mostCarmenBeams)));
        if (words.size() != 2 + beams + wordsAfterRanges)
            return failure(Text::tr("It has %1 values after the count, where %2 beams need %3.")
                               .arg(words.size() - 2)
                               .arg(beams)
                               .arg(beams + wordsAfterRanges),
                           {}, Text::tr("After the ranges come two poses, a time, a host and the logger's time."));
        return carmenNumbers(words, 2, beams + numbersAfterRanges).map([&](const std::vector<double> &numbers) {
            const auto pose = numbers.begin() + beams;
            CarmenScan scan{{}, pose[0], pose[1], pose[2], m_speed, m_turnRate, numbers.back()};
            scan.ranges.reserve(beams);
            std::transform(numbers.begin(), pose, std::back_inserter(scan.ranges),
                           [](double range) { return static_cast<float>(range); });
            scans.push_back(std::move(scan));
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
};

} // namespace

Result<std::vector<CarmenScan>> readCarmenLog(const QString &path)
{
    const auto text = readTextFile(path, largestCarmenLog);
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
        return failure(Text::tr("%1 has no FLASER lines.").arg(path),
                       Text::tr("It is not a CARMEN log, is compressed, or logs its laser in another form."),
                       Text::tr("Give a plain-text log whose values are separated by spaces."));
    return std::move(parser.scans);
}

} // namespace lidarscope
