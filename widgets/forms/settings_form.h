#pragma once

#include "protocols/model/controls.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QPushButton;

namespace lidarscope {

class Notice;
class SettingEditor;

/// A form made from a device's description of its settings. Edits stay marked until they are applied or reverted.
class SettingsForm : public QWidget
{
    Q_OBJECT

public:
    SettingsForm();

    /// New values from the device replace those on show, except where the user has edited them.
    void setSettings(const QList<Setting> &settings);
    void setConnected(bool connected);
    /// The answer to `applyRequested`, after `setSettings` has brought what was read back.
    void finishApplying(const Result<Outcome> &result);
    bool hasEdits() const { return !m_edits.isEmpty(); }

signals:
    void applyRequested(const lidarscope::Values &changes);

private:
    struct Row
    {
        QLabel *label;
        QLabel *mark;
        SettingEditor *editor;
    };

    void rebuild();
    void noteEdit(qsizetype index);
    void showValues();
    void refresh();
    void apply();

    QList<Setting> m_settings;
    QList<Row> m_rows;
    Values m_edits;
    bool m_connected = false;
    bool m_applying = false;

    QWidget *m_fields;
    QGridLayout *m_grid;
    Notice *m_notice;
    QLabel *m_summary;
    QPushButton *m_revert;
    QPushButton *m_apply;
};

} // namespace lidarscope
