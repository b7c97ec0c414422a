#pragma once

#include <QWidget>

namespace lidarscope {

/// The colour map as a bar between the values at its two ends.
class Legend : public QWidget
{
    Q_OBJECT

public:
    /// Empty texts leave it blank.
    void setEnds(const QString &low, const QString &high);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent *) override;

private:
    QString m_low;
    QString m_high;
};

} // namespace lidarscope
