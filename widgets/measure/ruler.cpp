#include "widgets/measure/ruler.h"

#include "protocols/base/text.h"
#include "widgets/style/icons.h"

#include <QAction>

namespace lidarscope {

QAction *Ruler::makeAction(QObject *parent)
{
    auto *action = new QAction(icon("ruler"), tr("Ruler"), parent);
    action->setObjectName(u"ruler"_s);
    action->setCheckable(true);
    action->setToolTip(tr("Measure between two clicks (M)"));
    return action;
}

void Ruler::mark(const Vec3 &position)
{
    if (m_marks.size() == 2)
        clear();
    m_marks.push_back(position);
}

QString Ruler::text() const
{
    if (m_marks.size() < 2)
        return m_marks.empty() ? tr("Click the first point.") : tr("Click the second point.");
    const Vec3 span = m_marks.back() - m_marks.front();
    const auto metres = [](double length) { return QLocale().toString(length, 'f', 3); };
    if (std::abs(span.z) < 0.0005)
        return tr("Distance %1 m").arg(metres(span.length()));
    return tr("Distance %1 m (horizontal %2 m, vertical %3 m)")
        .arg(metres(span.length()), metres(std::hypot(span.x, span.y)), metres(std::abs(span.z)));
}

} // namespace lidarscope
