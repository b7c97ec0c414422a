#pragma once

#include "widgets/cloud/scene/projector.h"

#include <QImage>
#include <QThreadPool>

#include <variant>

namespace lidarscope {

/// Draws a scene on the processor. Each thread takes chunks into a depth buffer of its own, so that none waits for
/// another, and then merges a band of rows from all the buffers. It keeps its memory from frame to frame.
class Rasteriser
{
public:
    explicit Rasteriser(Instructions instructions = bestInstructions(),
                        int mostThreads = QThread::idealThreadCount());

    QImage render(const RenderScene &scene);

private:
    template <typename Word>
    struct Buffers
    {
        std::vector<std::vector<Word>> ofThreads;
        std::vector<Word> merged;
    };

    template <typename Pixels>
    void renderInto(QImage &image, const RenderScene &scene);
    int threadsFor(const RenderScene &scene, std::size_t bufferBytes) const;
    /// Calls `work` with 0 up to `count`, each on a thread, and waits for them all.
    void inParallel(int count, const std::function<void(int)> &work);

    Instructions m_instructions;
    int m_mostThreads;
    std::variant<Buffers<quint32>, Buffers<quint64>> m_buffers;
    /// One is on show while the other is drawn.
    std::array<QImage, 2> m_images;
    QThreadPool m_pool;
};

} // namespace lidarscope
