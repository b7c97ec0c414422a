#include "app/analysis/check/report.h"

#include <QJsonArray>

namespace lidarscope {

bool CheckReport::hasPassed() const
{
    return std::ranges::find(criteria, Verdict::Fail, &Criterion::verdict) == criteria.end();
}

QString CheckReport::conclusion() const
{
    QStringList failed;
    for (const Criterion &criterion : criteria) {
        if (criterion.verdict == Verdict::Fail)
            failed += criterion.label;
    }
    return failed.isEmpty() ? Text::tr("The device passed the check.")
                            : Text::tr("The device failed the check on: %1.").arg(failed.join(u", "_s));
}

QJsonObject CheckReport::toJson() const
{
    const std::array verdictKeys{u"pass"_s, u"fail"_s, u"not_applicable"_s};
    const std::array severityKeys{u"note"_s, u"warning"_s, u"failure"_s};
    QJsonArray judged;
    for (const Criterion &criterion : criteria)
        judged += QJsonObject{{u"key"_s, criterion.key},
                              {u"result"_s, verdictKeys[static_cast<std::size_t>(criterion.verdict)]},
                              {u"text"_s, criterion.explanation}};
    QJsonArray found;
    for (const Finding &finding : findings)
        found += QJsonObject{{u"key"_s, finding.key},
                             {u"severity"_s, severityKeys[static_cast<std::size_t>(finding.severity)]},
                             {u"text"_s, finding.message.text()}};
    const auto byKey = [](const auto &items) {
        QJsonObject object;
        for (const auto &item : items)
            object.insert(item.key, QJsonValue::fromVariant(item.value));
        return object;
    };
    return {{u"passed"_s, hasPassed()},
            {u"kind"_s, kind},
            {u"address"_s, address},
            {u"time"_s, time.toUTC().toString(Qt::ISODate)},
            {u"duration"_s, duration.count()},
            {u"criteria"_s, judged},
            {u"findings"_s, found},
            {u"identity"_s, byKey(details)},
            {u"readings"_s, byKey(readings)},
            {u"settings"_s, byKey(settings)}};
}

} // namespace lidarscope
