#pragma once

#include <QByteArrayList>

#include <algorithm>
#include <random>

namespace lidarscope::testing {

/// Seeded random values. It uses none of the standard distributions, which differ between libraries.
class Dice
{
public:
    explicit Dice(quint32 seed) : m_engine(seed) {}

    template <typename T = int>
    T below(qint64 limit)
    {
        return static_cast<T>(m_engine() % limit);
    }
    template <typename T>
    T any()
    {
        return static_cast<T>(m_engine());
    }
    bool flip() { return below(2) == 0; }
    double between(double least, double most)
    {
        return least + (most - least) * below<double>(1 << 30) / (1 << 30);
    }
    template <typename List>
    auto oneOf(const List &list)
    {
        return list[below(std::ssize(list))];
    }

    QByteArray bytes(qsizetype count)
    {
        QByteArray result(count, Qt::Uninitialized);
        std::ranges::generate(result, [this] { return any<char>(); });
        return result;
    }
    /// Mostly zeros, so that the counts and lengths among them are often small.
    QByteArray sparseBytes(qsizetype count)
    {
        QByteArray result(count, '\0');
        std::ranges::generate(result, [this] { return below(4) == 0 ? below<char>(flip() ? 8 : 128) : '\0'; });
        return result;
    }
    QByteArray letters(qsizetype count)
    {
        QByteArray result(count, Qt::Uninitialized);
        std::ranges::generate(result, [this] { return static_cast<char>('a' + below(26)); });
        return result;
    }

    /// `whole` in pieces, some of a byte or two and some long.
    QByteArrayList split(const QByteArray &whole)
    {
        QByteArrayList pieces;
        for (qsizetype at = 0; at < whole.size(); at += pieces.last().size())
            pieces += whole.mid(at, 1 + below(1 << below(10)));
        return pieces;
    }
    /// `valid` with a byte changed, bytes lost, bytes put in, or its end cut off.
    QByteArray damage(QByteArray valid)
    {
        if (valid.isEmpty())
            return bytes(1 + below(40));
        const auto at = below<qsizetype>(valid.size());
        const int count = 1 + below(40);
        switch (below(4)) {
        case 0: valid[at] = static_cast<char>(valid[at] ^ (1 + below(255))); return valid;
        case 1: return valid.remove(at, 1 + count % 4);
        case 2: return valid.insert(at, bytes(count));
        default: return valid.first(at);
        }
    }

private:
    std::mt19937 m_engine;
};

} // namespace lidarscope::testing
