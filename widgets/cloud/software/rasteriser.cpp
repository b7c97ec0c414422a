#include "widgets/cloud/software/rasteriser.h"

#include "widgets/cloud/software/eye_dome.h"
#include "widgets/cloud/software/line_tracing.h"

#include <QSemaphore>

#include <atomic>

namespace lidarscope {
namespace {

template <typename Pixels>
void scatter(const MapChunk &chunk, const Projector &projector, typename Pixels::Word *buffer)
{
    const MapColumns::Colour *colours = chunk.columns->colour.get();
    ProjectedBlock block;
    for (std::size_t first = chunk.begin; first < chunk.end; first += ProjectedBlock::capacity) {
        const std::size_t count = std::min(ProjectedBlock::capacity, chunk.end - first);
        if (!projector.project(*chunk.columns, first, count, block))
            continue;
        for (std::size_t index = 0; index < count; ++index) {
            auto &pixel = buffer[block.pixels[index]];
            pixel = std::min(pixel, Pixels::wordFor(block.keys[index], colours, first + index));
        }
    }
}

template <typename Word>
void keepNearer(Word *__restrict into, const Word *from, int count)
{
    for (int index = 0; index < count; ++index)
        into[index] = std::min(into[index], from[index]);
}

/// A point is drawn as one pixel, and grows to its size here: each pixel takes the nearest of a square of them.
/// That costs the same however many points there are.
template <typename Word>
void mergeRow(std::span<const std::vector<Word>> buffers, int y, int width, int pointSize, Word *scratch,
              Word *row)
{
    const int stride = width + pointSize - 1;
    Word *columns = pointSize > 1 ? scratch : row;
    std::copy_n(&buffers.front()[y * stride], stride, columns);
    for (std::size_t buffer = 0; buffer < buffers.size(); ++buffer) {
        for (int line = buffer == 0 ? 1 : 0; line < pointSize; ++line)
            keepNearer(columns, &buffers[buffer][(y + line) * stride], stride);
    }
    if (pointSize > 1)
        std::copy_n(columns, width, row);
    for (int shift = 1; shift < pointSize; ++shift)
        keepNearer(row, columns + shift, width);
}

template <typename Word>
void drawGuides(const RenderScene &scene, const Word *words, QRgb *colours)
{
    const int width = scene.projection.size.width();
    traceLines(scene.guides.grid, scene.projection, scene.lineWidth, [&](int x, int y, float depth, QRgb colour) {
        if (depth * ProjectedBlock::deepest < static_cast<float>(depthOf(words[y * width + x])))
            colours[y * width + x] = colour;
    });
    traceLines(scene.guides.overlay, scene.projection, scene.lineWidth,
               [&](int x, int y, float, QRgb colour) { colours[y * width + x] = colour; });
}

} // namespace

Rasteriser::Rasteriser(Instructions instructions, int mostThreads)
    : m_instructions(instructions), m_mostThreads(std::clamp(mostThreads, 1, 8))
{
    m_pool.setMaxThreadCount(m_mostThreads);
}

QImage Rasteriser::render(const RenderScene &scene)
{
    std::swap(m_images[0], m_images[1]);
    QImage &image = m_images.front();
    if (image.size() != scene.projection.size)
        image = QImage(scene.projection.size, QImage::Format_RGB32);
    if (image.isNull())
        return image;
    if (scene.colouring.by == ColourBy::Rgb)
        renderInto<RgbPixels>(image, scene);
    else
        renderInto<SteppedPixels>(image, scene);
    return image;
}

int Rasteriser::threadsFor(const RenderScene &scene, std::size_t bufferBytes) const
{
    // Clearing and merging one more buffer costs about as much as drawing so many points.
    constexpr std::size_t pointsPerThread = 300'000;
    constexpr std::size_t mostBytes = 128 << 20;
    const std::size_t useful = std::min(countPoints(scene.chunks) / pointsPerThread, mostBytes / bufferBytes);
    return static_cast<int>(std::clamp<std::size_t>(useful, 1, m_mostThreads));
}

void Rasteriser::inParallel(int count, const std::function<void(int)> &work)
{
    QSemaphore done;
    for (int index = 1; index < count; ++index) {
        m_pool.start([&, index] {
            work(index);
            done.release();
        });
    }
    work(0);
    done.acquire(count - 1);
}

template <typename Pixels>
void Rasteriser::renderInto(QImage &image, const RenderScene &scene)
{
    using Word = typename Pixels::Word;
    const Pixels pixels(scene);
    const int width = image.width();
    const int height = image.height();
    // Points are drawn at their bottom right pixel, which may lie just outside the picture.
    const int rim = scene.pointSize - 1;
    const Projection padded = scene.projection.cropped({-rim / 2.0, -rim / 2.0}, {width + rim, height + rim});
    const Projector projector(padded, scene.slice, scene.colouring, m_instructions);
    const std::size_t bufferSize = (width + rim) * (height + rim) + ProjectedBlock::sparePixels;
    const int threads = threadsFor(scene, bufferSize * sizeof(Word));

    if (!std::holds_alternative<Buffers<Word>>(m_buffers))
        m_buffers = Buffers<Word>();
    Buffers<Word> &buffers = std::get<Buffers<Word>>(m_buffers);
    buffers.ofThreads.resize(m_mostThreads);
    buffers.merged.resize(width * height);
    Word *const merged = buffers.merged.data();
    auto *const colours = reinterpret_cast<QRgb *>(image.bits());

    std::atomic<std::size_t> nextChunk = 0;
    inParallel(threads, [&](int thread) {
        std::vector<Word> &buffer = buffers.ofThreads[thread];
        buffer.assign(bufferSize, pixels.empty());
        for (std::size_t chunk = nextChunk++; chunk < scene.chunks.size(); chunk = nextChunk++)
            scatter<Pixels>(scene.chunks[chunk], projector, buffer.data());
    });
    inParallel(threads, [&](int band) {
        std::vector<Word> scratch(width + rim);
        for (int y = height * band / threads; y < height * (band + 1) / threads; ++y) {
            Word *const row = merged + y * width;
            mergeRow<Word>(std::span(buffers.ofThreads).first(threads), y, width, scene.pointSize, scratch.data(),
                           row);
            std::transform(row, row + width, colours + y * width,
                           [&](Word word) { return pixels.colourOf(word); });
        }
    });
    if (scene.eyeDomeLighting) {
        inParallel(threads, [&](int band) {
            for (int y = height * band / threads; y < height * (band + 1) / threads; ++y)
                shadeRow(scene, merged, y, colours + y * width);
        });
    }
    drawGuides(scene, merged, colours);
}

} // namespace lidarscope
