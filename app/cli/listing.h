#pragma once

#include <QJsonArray>
#include <QStringList>

namespace lidarscope::cli {

/// Results of one shape: a JSON list of objects, or aligned columns for people.
class Listing
{
public:
    void add(const QJsonObject &object, const QStringList &cells);
    void print(bool asJson) const;

private:
    QJsonArray m_objects;
    QList<QStringList> m_rows;
};

} // namespace lidarscope::cli
