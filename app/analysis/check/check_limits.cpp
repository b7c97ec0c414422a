#include "app/analysis/check/check_limits.h"

namespace lidarscope {

Result<Limits> Limits::from(const Values &given)
{
    struct Entry
    {
        QString key;
        double maximum;
        double *value;
    };
    Limits limits;
    QList<Entry> entries;
    const std::array rateKeys{u"min_scan_hz"_s, u"min_cloud_hz"_s, u"min_pose_hz"_s, u"min_image_hz"_s};
    for (std::size_t stream = 0; stream < streamCount; ++stream) {
        entries.append({rateKeys[stream], 10'000, &limits.rates[stream].hertz});
        limits.rates[stream].isDemanded = given.value(rateKeys[stream]).toDouble() > 0;
    }
    entries.append({{u"max_pause_s"_s, 3600, &limits.longestPauseSeconds},
                    {u"max_lost_per_minute"_s, 1e6, &limits.mostLostPerMinute},
                    {u"max_errors_per_minute"_s, 1e6, &limits.mostErrorsPerMinute},
                    {u"min_returns_percent"_s, 100, &limits.leastPercentReturned},
                    {u"max_blind_degrees"_s, 360, &limits.widestBlindDegrees}});

    QList<Setting> ranges;
    for (const Entry &entry : std::as_const(entries))
        ranges.append({.key = entry.key, .type = Setting::Type::Decimal, .maximum = entry.maximum});
    const auto accepted = acceptValues(ranges, given);
    if (!accepted)
        return failure(Text::tr("The limits in the profile cannot be used."), accepted.error().text());
    for (const Entry &entry : std::as_const(entries))
        *entry.value = accepted->value(entry.key, *entry.value).toDouble();
    return limits;
}

} // namespace lidarscope
