#include "app/pipeline/export/outputs.h"

#include "app/picture/png.h"
#include "protocols/files/clouds/cloud_writer.h"
#include "protocols/files/ros/ros_messages.h"

#include <QImage>

#include <deque>

namespace lidarscope {
namespace {

/// Chooses the plural form for a count that may be too large for %n.
int pluralFor(quint64 count)
{
    return static_cast<int>(std::min<quint64>(count, std::numeric_limits<int>::max()));
}

class PointsOutput : public ExportOutput
{
public:
    PointsOutput(QString path, std::unique_ptr<CloudWriter> writer)
        : m_path(std::move(path)), m_writer(std::move(writer))
    {}

    Status addCloud(const CloudFrame &cloud) override { return m_writer->append(cloud); }

    Result<QString> finish() override
    {
        if (m_writer->count() == 0)
            return failure(Text::tr("The source gave no points, so no file was written."));
        return m_writer->finish().map([this] {
            QString summary = Text::tr("Wrote %1 point(s) to %2.", nullptr, pluralFor(m_writer->count()))
                                  .arg(m_writer->count())
                                  .arg(m_path);
            if (m_writer->roundedCount() > 0)
                summary += u' ' + Text::tr("%1 of them lie so far from the first ones that they lost their "
                                           "millimetres; CSV would keep those.",
                                           nullptr, pluralFor(m_writer->roundedCount()))
                                      .arg(m_writer->roundedCount());
            return summary;
        });
    }

private:
    QString m_path;
    std::unique_ptr<CloudWriter> m_writer;
};

class TrajectoryOutput : public ExportOutput
{
public:
    explicit TrajectoryOutput(const QString &path) : m_path(path), m_file(path)
    {
        m_file.write("# timestamp tx ty tz qx qy qz qw\n");
    }

    Status status() const { return m_file.status(); }

    Status addPose(const Pose &pose) override
    {
        // Once a device has shown that it has a clock, its zero is a time like any other.
        m_deviceHasClock |= pose.deviceTime != 0;
        if (m_count++ == 0) {
            m_first = pose;
            return {};
        }
        return writeFirst().and_then([&] { return write(pose); });
    }

    Result<QString> finish() override
    {
        if (m_count == 0)
            return failure(Text::tr("The source gave no poses, so no file was written."));
        return writeFirst().and_then([this] { return m_file.commit(); }).map([this] {
            return Text::tr("Wrote %1 pose(s) to %2.", nullptr, pluralFor(m_count)).arg(m_count).arg(m_path);
        });
    }

private:
    Status writeFirst() { return m_first ? write(*std::exchange(m_first, {})) : Status(); }

    Status write(const Pose &pose)
    {
        const auto &[p, q] = pose.transform;
        QByteArray line = QByteArray::number(
            m_deviceHasClock ? pose.deviceTime : toSeconds(pose.time.time_since_epoch()), 'f', 6);
        for (const double value : {p.x, p.y, p.z})
            line += ' ' + QByteArray::number(value, 'f', 6);
        for (const double value : {q.x, q.y, q.z, q.w})
            line += ' ' + QByteArray::number(value, 'f', 9);
        return m_file.write(line + '\n');
    }

    QString m_path;
    OutputFile m_file;
    /// It waits for the second, which tells whether a device time of zero means none.
    std::optional<Pose> m_first;
    bool m_deviceHasClock = false;
    quint64 m_count = 0;
};

/// Grey, with 8 or 16 bits as the image has.
Status writePng(OutputFile &file, const Image &image)
{
    const bool isWide = image.format == Image::Format::Disparity16;
    QByteArray pixels = image.pixels;
    if (isWide)
        qFromLittleEndian<quint16>(image.pixels.constData(), pixels.size() / 2, pixels.data());
    const QImage picture(unsignedData(pixels), image.width, image.height,
                         qsizetype{image.width} * (isWide ? 2 : 1),
                         isWide ? QImage::Format_Grayscale16 : QImage::Format_Grayscale8);
    return encodePng(picture).and_then([&](const QByteArray &png) { return file.write(png); });
}

/// The latest image of each camera. One gets the name that was asked for, and the others stand beside it.
class ImagesOutput : public ExportOutput
{
public:
    explicit ImagesOutput(const QString &path) : m_path(path), m_file(path) {}

    Status status() const { return m_file.status(); }

    Status addImage(const ImagePtr &image) override
    {
        m_latest.insert(image->key, image);
        return {};
    }

    Result<QString> finish() override
    {
        if (m_latest.isEmpty())
            return failure(Text::tr("The source gave no images, so no file was written."));
        const ImagePtr main = m_latest.take(m_latest.contains(u"left"_s) ? u"left"_s : m_latest.firstKey());
        Status written = writePng(m_file, *main);
        QStringList paths{m_path};
        std::deque<OutputFile> others;
        for (const ImagePtr &image : std::as_const(m_latest)) {
            paths += m_path.chopped(4) + u'-' + image->key + m_path.right(4);
            written = written.and_then([&] { return writePng(others.emplace_back(paths.last()), *image); });
        }
        for (OutputFile &file : others)
            written = written.and_then([&] { return file.commit(); });
        return written.and_then([this] { return m_file.commit(); }).map([&] {
            return Text::tr("Wrote %1.").arg(paths.join(u", "_s));
        });
    }

private:
    QString m_path;
    OutputFile m_file;
    QMap<QString, ImagePtr> m_latest;
};

class RosOutput : public ExportOutput
{
public:
    explicit RosOutput(const QString &path) : m_path(path), m_writer(path) {}

    Status status() const { return m_writer.status(); }

    Status addCloud(const CloudFrame &cloud) override
    {
        if (cloud.points.empty())
            return {};
        return m_writer.write(cloud.accumulates ? "/points" : "/camera/points", rosPointCloud(cloud));
    }
    Status addScan(const Scan2D &scan) override { return m_writer.write("/scan", rosLaserScan(scan)); }
    Status addPose(const Pose &pose) override
    {
        return m_writer.write("/tf", rosTransform(pose)).and_then([&] {
            return m_writer.write("/odom", rosOdometry(pose));
        });
    }
    Status addImage(const ImagePtr &image) override
    {
        return m_writer.write("/camera/" + image->key.toUtf8(), rosImage(*image));
    }

    Result<QString> finish() override
    {
        if (m_writer.count() == 0)
            return failure(Text::tr("The source gave no measurements, so no file was written."));
        return m_writer.finish().map([this] {
            return Text::tr("Wrote %1 message(s) to %2.", nullptr, pluralFor(m_writer.count()))
                .arg(m_writer.count())
                .arg(m_path);
        });
    }

private:
    QString m_path;
    McapWriter m_writer;
};

template <typename Output>
Result<std::unique_ptr<ExportOutput>> openOutput(const QString &path)
{
    auto output = std::make_unique<Output>(path);
    if (const Status opened = output->status(); !opened)
        return failure(opened.error());
    return output;
}

} // namespace

Result<std::unique_ptr<ExportOutput>> ExportOutput::create(const QString &path)
{
    const auto format = exportFormatFor(path);
    if (!format)
        return failure(format.error());
    switch (format->content) {
    case ExportFormat::Content::Trajectory: return openOutput<TrajectoryOutput>(path);
    case ExportFormat::Content::Images: return openOutput<ImagesOutput>(path);
    case ExportFormat::Content::Everything: return openOutput<RosOutput>(path);
    case ExportFormat::Content::Points: break;
    }
    auto writer = CloudWriter::create(path);
    if (!writer)
        return failure(writer.error());
    return std::make_unique<PointsOutput>(path, std::move(*writer));
}

} // namespace lidarscope
