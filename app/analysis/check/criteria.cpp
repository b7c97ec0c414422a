#include "app/analysis/check/criteria.h"

namespace lidarscope {
namespace {

struct Judgement
{
    Verdict verdict;
    QString explanation;
};

Judgement passIf(bool holds, const QString &explanation)
{
    return {holds ? Verdict::Pass : Verdict::Fail, explanation};
}

Judgement nothingMeasured()
{
    return {Verdict::NotApplicable, Text::tr("No measurements arrived, so this could not be judged.")};
}

Judgement noPlanarScans(const ViewSet &views)
{
    if (views.scan)
        return {Verdict::NotApplicable, Text::tr("No scans arrived, so this could not be judged.")};
    return {Verdict::NotApplicable, Text::tr("This device does not report the beams that hit nothing.")};
}

QString oneDecimal(double value)
{
    return QString::number(value, 'f', 1);
}

double perMinute(quint64 count, const Observation &seen)
{
    return 60 * static_cast<double>(count) / seen.duration.count();
}

Judgement judgeConnection(const Observation &seen)
{
    if (seen.interruption)
        return {Verdict::Fail, seen.interruption->text()};
    return {Verdict::Pass, Text::tr("The device stayed connected.")};
}

Judgement judgeHealth(const Observation &seen)
{
    switch (seen.worstHealth) {
    case Health::Good: return {Verdict::Pass, Text::tr("The device reported good health.")};
    case Health::Warning: return {Verdict::Fail, Text::tr("The device reported a warning.")};
    case Health::Error: return {Verdict::Fail, Text::tr("The device reported an error.")};
    case Health::Unknown: break;
    }
    return {Verdict::NotApplicable, Text::tr("The device did not report its health.")};
}

Judgement judgeFindings(const Observation &seen)
{
    QStringList problems;
    for (const Finding &finding : seen.findings) {
        if (finding.severity != Severity::Note)
            problems += finding.message.seen;
    }
    if (!problems.isEmpty())
        return {Verdict::Fail, problems.join(u' ')};
    return seen.hasData() ? Judgement{Verdict::Pass, Text::tr("There was no failure, and no warning stands.")}
                          : nothingMeasured();
}

Judgement judgeRates(const Observation &seen, const ViewSet &views, const Limits &limits)
{
    if (!seen.hasData())
        return {Verdict::Fail, Text::tr("No measurements arrived.")};
    const std::array names{Text::tr("Scans"), Text::tr("Clouds"), Text::tr("Poses"), Text::tr("Images")};
    // Poses and images depend on the address and on what was started.
    const std::array isExpected{views.scan, views.cloud, false, false};
    bool holds = true;
    QStringList sentences;
    for (std::size_t stream = 0; stream < streamCount; ++stream) {
        const StreamTally &tally = seen.streams[stream];
        const Limits::Rate &least = limits.rates[stream];
        if (least.hertz == 0 || (tally.count == 0 && !isExpected[stream] && !least.isDemanded))
            continue;
        const double hertz = static_cast<double>(tally.count) / seen.duration.count();
        const bool pauses = tally.count > 0 && tally.longestPause.count() > limits.longestPauseSeconds;
        holds &= hertz >= least.hertz && !pauses;
        const QString sentence = hertz >= least.hertz ? Text::tr("%1: %2 Hz (at least %3 Hz).")
                                                      : Text::tr("%1: %2 Hz, which is less than %3 Hz.");
        sentences += sentence.arg(names[stream], oneDecimal(hertz)).arg(least.hertz);
        if (pauses)
            sentences += Text::tr("They paused for %1 s, which is more than %2 s.")
                             .arg(oneDecimal(tally.longestPause.count()))
                             .arg(limits.longestPauseSeconds);
    }
    if (sentences.isEmpty())
        return {Verdict::NotApplicable, Text::tr("The profile demands no rate.")};
    return passIf(holds, sentences.join(u' '));
}

Judgement judgeLoss(const Observation &seen, const Limits &limits)
{
    if (!seen.hasData())
        return nothingMeasured();
    if (!seen.lostMessages)
        return {Verdict::NotApplicable, Text::tr("This device does not number its messages.")};
    const double rate = perMinute(*seen.lostMessages, seen);
    return passIf(rate <= limits.mostLostPerMinute, Text::tr("Lost messages: %1, or %2 a minute (at most %3).")
                                                        .arg(*seen.lostMessages)
                                                        .arg(oneDecimal(rate))
                                                        .arg(limits.mostLostPerMinute));
}

Judgement judgeErrors(const Observation &seen, const Limits &limits)
{
    if (!seen.hasData())
        return nothingMeasured();
    const double rate = perMinute(seen.damagedPackets + seen.runsOfNoise, seen);
    return passIf(rate <= limits.mostErrorsPerMinute,
                  Text::tr("Damaged packets: %1. Runs of stray bytes: %2. That is %3 a minute (at most %4).")
                      .arg(seen.damagedPackets)
                      .arg(seen.runsOfNoise)
                      .arg(oneDecimal(rate))
                      .arg(limits.mostErrorsPerMinute));
}

Judgement judgeReturns(const Observation &seen, const ViewSet &views, const Limits &limits)
{
    const auto percent = seen.coverage.percentReturned();
    if (!percent)
        return noPlanarScans(views);
    return passIf(*percent >= limits.leastPercentReturned, Text::tr("%1 % of the beams returned (at least %2 %).")
                                                               .arg(oneDecimal(*percent))
                                                               .arg(limits.leastPercentReturned));
}

Judgement judgeBlindSectors(const Observation &seen, const ViewSet &views, const Limits &limits)
{
    if (!seen.coverage.percentReturned())
        return noPlanarScans(views);
    const QList<Sector> sectors = seen.coverage.blindSectors();
    if (sectors.isEmpty())
        return {Verdict::Pass, Text::tr("Beams returned from every direction that is scanned.")};
    const Sector &widest = sectors.first();
    return passIf(widest.width <= limits.widestBlindDegrees,
                  Text::tr("The widest is %1° (at most %2°), from %3° to %4° counter-clockwise from the front.")
                      .arg(widest.width)
                      .arg(limits.widestBlindDegrees)
                      .arg(widest.start)
                      .arg((widest.start + widest.width - 1) % 360));
}

Judgement judgeProfile(const std::optional<Result<Comparison>> &profile)
{
    if (!profile)
        return {Verdict::NotApplicable, Text::tr("No profile was given.")};
    if (!*profile)
        return {Verdict::Fail, profile->error().text()};
    if (profile->value().isEmpty())
        return {Verdict::NotApplicable, Text::tr("The profile has no settings.")};
    return passIf(isSettled(profile->value()), summarise(profile->value()));
}

} // namespace

QString verdictName(Verdict verdict)
{
    switch (verdict) {
    case Verdict::Pass: return Text::tr("Pass");
    case Verdict::Fail: return Text::tr("Fail");
    case Verdict::NotApplicable: break;
    }
    return Text::tr("Not applicable");
}

QList<Criterion> judge(const Observation &seen, const ViewSet &views, const Limits &limits,
                       const std::optional<Result<Comparison>> &profile)
{
    const auto criterion = [](const QString &key, const QString &label, const Judgement &judgement) {
        return Criterion{key, label, judgement.verdict, judgement.explanation};
    };
    return {
        criterion(u"connection"_s, Text::tr("Connection"), judgeConnection(seen)),
        criterion(u"health"_s, Text::tr("Health"), judgeHealth(seen)),
        criterion(u"findings"_s, Text::tr("Findings"), judgeFindings(seen)),
        criterion(u"rates"_s, Text::tr("Rates"), judgeRates(seen, views, limits)),
        criterion(u"loss"_s, Text::tr("Loss"), judgeLoss(seen, limits)),
        criterion(u"errors"_s, Text::tr("Errors"), judgeErrors(seen, limits)),
        criterion(u"returns"_s, Text::tr("Valid returns"), judgeReturns(seen, views, limits)),
        criterion(u"blind_sectors"_s, Text::tr("Blind sectors"), judgeBlindSectors(seen, views, limits)),
        criterion(u"profile"_s, Text::tr("Profile"), judgeProfile(profile)),
    };
}

} // namespace lidarscope
