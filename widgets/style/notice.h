#pragma once

#include "protocols/model/controls.h"
#include "widgets/style/parts.h"

namespace lidarscope {

/// A message in a tinted box with an icon. It is hidden while it has nothing to say.
class Notice : public QFrame
{
    Q_OBJECT

public:
    Notice();

    void say(const StatusIcon &statusIcon, const QString &text);
    void sayBusy(const QString &text) { say({"waiting", Tone::Accent}, text); }
    /// `success` is for an outcome that has no message of its own.
    void say(const Result<Outcome> &result, const QString &success);
    void clear() { say(successIcon, {}); }
    QString text() const { return m_text->text(); }
    void addButton(QWidget *button);
    void addDismissButton();

protected:
    void paintEvent(QPaintEvent *) override;

private:
    IconLabel *m_icon = new IconLabel(18);
    QLabel *m_text = wrappedLabel();
    Tone m_tone = Tone::Text;
};

} // namespace lidarscope
