#pragma once

#include "protocols/base/result.h"
#include "protocols/wire/packet.h"

#include <memory>

namespace lidarscope {

struct FilterError
{
    /// The characters at fault. At the end of the text, the length is 0.
    qsizetype position = 0;
    qsizetype length = 0;
    QString problem;

    QString text() const { return Text::tr("Column %1: %2").arg(position + 1).arg(problem); }
};

/// A condition on packets, such as `type == odometry && position.x > 2`. It is cheap to copy.
class Filter
{
public:
    static constexpr qsizetype longestText = 1000;
    static constexpr int deepestNesting = 32;

    using Test = std::function<bool(const Packet &)>;

    /// Blank text gives the filter that passes everything, as the default one does.
    static tl::expected<Filter, FilterError> parse(const QString &text);

    bool isEmpty() const { return !m_test; }
    bool matches(const Packet &packet) const { return !m_test || (*m_test)(packet); }
    /// The outermost keys of the fields that it asks about. Only packets can tell whether these exist.
    const QStringList &fieldKeys() const { return m_fieldKeys; }

private:
    std::shared_ptr<const Test> m_test;
    QStringList m_fieldKeys;
};

} // namespace lidarscope
