#pragma once

#include "protocols/model/controls.h"

#include <QWidget>

namespace lidarscope {

/// The control that suits a Setting. The control itself has the setting's key as its object name.
class SettingEditor : public QWidget
{
    Q_OBJECT

public:
    explicit SettingEditor(Setting setting);

    const Setting &setting() const { return m_setting; }
    /// Invalid while it shows "unknown", and for a password that has not been typed.
    QVariant value() const { return m_read(); }
    /// Does not emit `edited`.
    void setValue(const QVariant &value);

signals:
    void edited();

private:
    QWidget *makeSwitch();
    QWidget *makeChoice();
    QWidget *makeNumber();
    QWidget *makeText();

    Setting m_setting;
    std::function<QVariant()> m_read;
    std::function<void(const QVariant &)> m_write;
};

} // namespace lidarscope
