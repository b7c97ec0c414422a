#pragma once

#include "widgets/cloud/scene/projector.h"

namespace lidarscope {

// What a pixel holds while points are drawn. Depth is in the top 24 bits, so the nearest point is simply the
// smallest word.

/// For the colour map: the projector's key as it is.
class SteppedPixels
{
public:
    using Word = quint32;

    explicit SteppedPixels(const RenderScene &scene)
    {
        std::ranges::copy(blendStops<255>(scene.stops()), m_colours.begin());
        m_colours.back() = scene.background.rgb();
    }

    static Word empty() { return ~Word{0}; }
    static Word wordFor(quint32 key, const MapColumns::Colour *, std::size_t) { return key; }
    QRgb colourOf(Word word) const { return m_colours[word & 0xff]; }

private:
    std::array<QRgb, 256> m_colours{};
};

/// For the points' own colours, which take twice the memory.
class RgbPixels
{
public:
    using Word = quint64;

    explicit RgbPixels(const RenderScene &scene) : m_background(scene.background.rgb()) {}

    Word empty() const { return ~Word{0} << 32 | m_background; }
    static Word wordFor(quint32 key, const MapColumns::Colour *colours, std::size_t point)
    {
        return Word{key} << 32 | (colours ? qRgb(colours[point][0], colours[point][1], colours[point][2])
                                          : qRgb(standInColour.red, standInColour.green, standInColour.blue));
    }
    static QRgb colourOf(Word word) { return static_cast<QRgb>(word); }

private:
    QRgb m_background;
};

inline constexpr int emptyDepth = 0xffffff;

template <typename Word>
int depthOf(Word word)
{
    return static_cast<int>(word >> (8 * sizeof(Word) - 24));
}

} // namespace lidarscope
