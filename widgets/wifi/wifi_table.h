#pragma once

#include <QTreeWidget>

namespace lidarscope {

class EmptyNote;

/// A list that keeps its selection while its rows are replaced, and says why it is empty.
class WifiTable : public QTreeWidget
{
    Q_OBJECT

public:
    struct Row
    {
        /// Tells the row from the others for as long as it exists.
        QString key;
        QStringList cells;
        /// In dBm. It is drawn as bars.
        std::optional<int> signal;
        bool muted = false;

        bool operator==(const Row &) const = default;
    };

    WifiTable(const QString &name, const QStringList &headings);

    void setRows(const QList<Row> &rows);
    void setPlaceholder(const QString &text);
    /// The index of the selected row, or -1.
    int chosenRow() const { return indexOfTopLevelItem(selectedItems().value(0)); }

private:
    QList<Row> m_rows;
    EmptyNote *m_emptyNote;
};

} // namespace lidarscope
