#pragma once

#include "app/analysis/check/criteria.h"
#include "app/analysis/check/pictures.h"

#include <QDateTime>
#include <QJsonObject>

namespace lidarscope {

/// The result of one commissioning check.
struct CheckReport
{
    QString kind;
    QString kindName;
    QString address;
    QDateTime time;
    std::chrono::duration<double> duration{};
    QList<Criterion> criteria;
    QList<Detail> details;
    QList<Reading> readings;
    QList<Finding> findings;
    /// Without passwords.
    QList<Setting> settings;
    /// Empty without a profile.
    Comparison comparison;
    QList<Picture> pictures;

    bool hasPassed() const;
    /// One sentence, which names the criteria that failed.
    QString conclusion() const;
    QJsonObject toJson() const;
};

/// One page that needs no other file. It keeps to the HTML that QTextDocument lays out too.
QString toHtml(const CheckReport &report);

} // namespace lidarscope
