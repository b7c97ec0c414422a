#pragma once

#include "protocols/model/source_state.h"
#include "widgets/style/parts.h"

namespace lidarscope {

/// The strip that keeps a device's identity, state, health, rates and error counts in sight.
class StatusHeader : public QWidget
{
    Q_OBJECT

public:
    StatusHeader();

    /// `name` is the kind of device or the file, and `address` where it is.
    void present(const QString &name, const QString &address, const SourceState &state);
    void addButton(QWidget *button);
    /// Its button comes last, and keeps only its icon where the device's name needs the room.
    void addMinorCommand(QAction &command);

protected:
    bool event(QEvent *event) override;

private:
    class Tile;
    Tile *tile(const QString &key, QBoxLayout *place);
    void shareWidth();

    ElidedLabel *m_title = new ElidedLabel;
    ElidedLabel *m_address = new ElidedLabel(Tone::Muted);
    QHBoxLayout *m_row = new QHBoxLayout(this);
    QHBoxLayout *m_leading = new QHBoxLayout;
    QHBoxLayout *m_rates = new QHBoxLayout;
    QHBoxLayout *m_errors = new QHBoxLayout;
    QHBoxLayout *m_buttons = new QHBoxLayout;
    QWidget *m_minorInFull = new QWidget;
    QWidget *m_minorAsIcons = new QWidget;
    QMap<QString, Tile *> m_tiles;
    /// Ways to write the line under the title, the longest first.
    QStringList m_subtitles;
};

} // namespace lidarscope
