#pragma once

#include "protocols/base/geometry.h"

#include <QCoreApplication>

#include <vector>

class QAction;

namespace lidarscope {

/// The distance between two places that the user marks, in the 2D or the 3D view.
class Ruler
{
    Q_DECLARE_TR_FUNCTIONS(lidarscope::Ruler)

public:
    /// The tool that switches a view's clicks over to a ruler.
    static QAction *makeAction(QObject *parent);

    /// A third mark starts afresh.
    void mark(const Vec3 &position);
    void clear() { m_marks.clear(); }
    const std::vector<Vec3> &marks() const { return m_marks; }
    /// What to do next, or what was measured.
    QString text() const;

private:
    std::vector<Vec3> m_marks;
};

} // namespace lidarscope
