#pragma once

#include "protocols/wire/packet.h"

#include <QSet>

namespace lidarscope {

/// The names of types and fields that packets have shown, for completing a filter.
class Vocabulary
{
public:
    struct Completions
    {
        /// Where the word starts that each of `words` would replace.
        qsizetype start = 0;
        QStringList words;
    };

    /// It dissects only the first valid packet of each type.
    void learn(const Packet &packet);
    bool knowsField(const QString &key) const;
    /// `typed` is the text before the cursor.
    Completions complete(const QString &typed) const;

private:
    void learnField(const Field &field, const QString &path);

    QSet<const PacketType *> m_types;
    QSet<const PacketType *> m_dissected;
    QSet<QString> m_paths;
};

} // namespace lidarscope
