#pragma once

#include "protocols/model/source_state.h"

#include <QTreeWidget>

namespace lidarscope {

/// Everything that a device has told: its identity, its live values and its findings.
class DetailsPanel : public QTreeWidget
{
    Q_OBJECT

public:
    DetailsPanel();

    void present(const SourceState &state);

private:
    using Rows = QList<std::pair<QString, QString>>;

    void fill(QTreeWidgetItem *section, const Rows &rows);
    QTreeWidgetItem *addSection(const QString &title);
    QString asText() const;

    QTreeWidgetItem *m_identity;
    QTreeWidgetItem *m_readings;
    QTreeWidgetItem *m_traffic;
    QTreeWidgetItem *m_findings;
};

} // namespace lidarscope
