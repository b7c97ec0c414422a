#include "app/cli/listing.h"

#include "app/cli/console.h"

#include <QJsonDocument>

namespace lidarscope::cli {

void Listing::add(const QJsonObject &object, const QStringList &cells)
{
    m_objects.append(object);
    m_rows.append(cells);
    for (QString &cell : m_rows.last())
        cell = printable(cell);
}

void Listing::print(bool asJson) const
{
    if (asJson) {
        cli::print(QJsonDocument(m_objects).toJson(QJsonDocument::Compact) + '\n');
        return;
    }
    QList<qsizetype> widths(m_rows.value(0).size());
    for (const QStringList &row : m_rows) {
        for (qsizetype column = 0; column + 1 < widths.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size() + 2);
    }
    for (const QStringList &row : m_rows) {
        QString line;
        for (qsizetype column = 0; column < widths.size(); ++column)
            line += row[column].leftJustified(widths[column]);
        printLine(line);
    }
}

} // namespace lidarscope::cli
