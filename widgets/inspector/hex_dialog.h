#pragma once

#include "protocols/model/composer.h"
#include "widgets/style/tab_order.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QPlainTextEdit;

namespace lidarscope {

class Inspector;
class Notice;
class SettingEditor;

/// Decodes hex that is pasted, typed or built from a form, and sends it.
class HexDialog : public TabbedInOrder<QDialog>
{
    Q_OBJECT

public:
    using Send = std::function<void(quint8 channel, const QByteArray &bytes, Completion done)>;

    /// Without `send`, as for a file, it only decodes.
    HexDialog(Composer composer, const QStringList &channels, Send send, QWidget *parent = nullptr);

private:
    QWidget *makeInputs(const QStringList &channels);
    const PacketForm *chosenForm() const;
    quint8 channel() const;
    Direction direction() const;
    void showForm();
    Result<QByteArray> bytes() const;
    void decode();
    void askToSend();

    Composer m_composer;
    Send m_send;
    QComboBox *m_form;
    QComboBox *m_direction;
    QComboBox *m_channel;
    QFormLayout *m_fieldRows;
    QList<SettingEditor *> m_editors;
    QPlainTextEdit *m_hex;
    Inspector *m_decoded;
    Notice *m_notice;
    QPushButton *m_sendButton;
};

} // namespace lidarscope
