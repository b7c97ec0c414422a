#include "protocols/devices/cloud_file/kind.h"

#include "protocols/files/clouds/cloud_reader.h"

namespace lidarscope {
namespace {

class NoFramer : public Framer
{
public:
    void feed(QByteArrayView, const FrameSink &) override {}
};

Framers noFramers()
{
    return {std::make_unique<NoFramer>(), std::make_unique<NoFramer>()};
}

/// Reads one batch in each turn of the event loop, and hands it over as points where other links deliver bytes.
class CloudFileLink : public Link
{
public:
    using Receiver = std::function<void(const CloudReader &, PointBatch)>;

    CloudFileLink(QString path, Receiver receiver) : m_path(std::move(path)), m_receiver(std::move(receiver))
    {
        connect(&m_pump, &QTimer::timeout, this, &CloudFileLink::readBatch);
    }

    void open() override
    {
        auto reader = openCloudFile(m_path);
        if (!reader) {
            emit failed(reader.error());
            return;
        }
        m_reader = std::move(*reader);
        m_pump.start(0ms);
        emit opened();
    }
    void close() override { m_pump.stop(); }
    void send(const QByteArray &) override {}

private:
    void readBatch()
    {
        auto batch = m_reader->read();
        if (!batch) {
            emit failed(batch.error());
            return;
        }
        m_receiver(*m_reader, std::move(*batch));
        if (m_reader->atEnd())
            emit ended();
    }

    QString m_path;
    Receiver m_receiver;
    std::unique_ptr<CloudReader> m_reader;
    QTimer m_pump;
};

class CloudFileAdapter : public Adapter
{
public:
    explicit CloudFileAdapter(const Source &file)
        : Adapter({file, [this](const Source &where) { return linkTo(where.location); }})
    {
        addChannel(u"File"_s, noFramers());
    }

    Controls controls() const override { return {}; }

protected:
    Fault interpret(const Packet &) override { return Fault::None; }
    void updateReadings() override { setDetail({u"points"_s, Text::tr("Points"), QLocale().toString(m_points)}); }

private:
    std::unique_ptr<Link> linkTo(const QString &path)
    {
        m_points = 0;
        m_openedAt = now();
        return std::make_unique<CloudFileLink>(path, std::bind_front(&CloudFileAdapter::take, this));
    }

    void take(const CloudReader &reader, PointBatch batch)
    {
        setDetail({u"format"_s, Text::tr("Format"), reader.format});
        setProgress(Progress{Text::tr("Reading the file"), reader.percent()});
        for (CloudFrame &cloud : batch.clouds) {
            m_points += cloud.points.size();
            cloud.time = m_openedAt;
            emit cloudReady(std::make_shared<const CloudFrame>(std::move(cloud)));
        }
        if (reader.warning)
            raise({u"doubt"_s, Severity::Note, *reader.warning});
        else if (reader.atEnd() && m_points == 0)
            raise({u"doubt"_s, Severity::Note, {Text::tr("The file holds no points.")}});
    }

    quint64 m_points = 0;
    Timestamp m_openedAt;
};

} // namespace

DeviceKind cloudFileKind()
{
    return {
        .id = u"cloud"_s,
        .name = Text::tr("point cloud file"),
        .views = {.cloud = true},
        .makeFramers = noFramers,
        .makeAdapter = [](const AdapterSetup &setup) { return std::make_unique<CloudFileAdapter>(setup.source); },
        .makeEmulator = [](const EmulatorSetup &) -> Result<std::unique_ptr<Emulator>> {
            return failure(Text::tr("A point cloud file has no emulator."), {},
                           Text::tr("Give it to the emulator of a 3D scanner with --source."));
        },
    };
}

bool isCloudFile(const QString &path)
{
    return CloudReader::recognises(path);
}

} // namespace lidarscope
