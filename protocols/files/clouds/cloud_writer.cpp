#include "protocols/files/clouds/cloud_writer.h"

#include "protocols/files/clouds/las.h"
#include "protocols/files/clouds/pcd.h"
#include "protocols/files/clouds/ply.h"
#include "protocols/files/clouds/point_text.h"

namespace lidarscope {

bool fitsFloats(const Vec3 &position)
{
    return position.reach() < 8192;
}

void appendPosition(QByteArray &bytes, const Vec3 &position, bool asDoubles)
{
    for (const double coordinate : {position.x, position.y, position.z}) {
        if (asDoubles)
            appendNumber(bytes, coordinate);
        else
            appendNumber(bytes, static_cast<float>(coordinate));
    }
}

void appendPackedColour(QByteArray &bytes, Rgb colour)
{
    for (const quint8 channel : {colour.blue, colour.green, colour.red, colour.alpha})
        appendNumber(bytes, channel);
}

Result<const CloudFormat *> CloudWriter::formatFor(const QString &path)
{
    QStringList known;
    for (const CloudFormat *format : {&csvFormat, &lasFormat, &pcdFormat, &plyFormat}) {
        known += u'.' + QString::fromLatin1(format->extension);
        if (path.endsWith(known.last(), Qt::CaseInsensitive))
            return format;
    }
    return failure(Text::tr("The name %1 does not say which format to write.").arg(path), {},
                   Text::tr("End it in one of: %1.").arg(known.join(u", "_s)));
}

Result<std::unique_ptr<CloudWriter>> CloudWriter::create(const QString &path)
{
    const auto format = formatFor(path);
    if (!format)
        return failure(format.error());
    std::unique_ptr<CloudWriter> writer(new CloudWriter(path, **format));
    if (const Status opened = writer->m_file.status(); !opened)
        return failure(opened.error());
    return writer;
}

Status CloudWriter::append(const CloudFrame &cloud)
{
    constexpr quint64 enoughToChooseBy = 100'000;
    if (cloud.points.empty())
        return {};
    m_layout.count += cloud.points.size();
    if (m_hasLayout)
        return write(cloud);
    m_held.push_back(cloud);
    return m_layout.count < enoughToChooseBy ? Status() : chooseLayout();
}

Status CloudWriter::chooseLayout()
{
    m_hasLayout = true;
    auto &[dimmest, brightest] = m_layout.intensityRange;
    for (const CloudFrame &cloud : m_held) {
        m_layout.attributes.intensity |= cloud.attributes.intensity;
        m_layout.attributes.colour |= cloud.attributes.colour;
        for (const CloudPoint &point : cloud.points) {
            // With room to spare for the points that are still to come.
            m_layout.needsDoubles |= !fitsFloats((cloud.origin + point.offset()) * 4);
            dimmest = std::min(dimmest, point.intensity);
            brightest = std::max(brightest, point.intensity);
        }
    }
    if (!m_held.empty()) {
        const CloudFrame &middle = m_held[m_held.size() / 2];
        m_layout.anchor = middle.origin + middle.points.front().offset();
    }
    Status written = m_file.write(m_format->header(m_layout));
    for (const CloudFrame &cloud : std::exchange(m_held, {})) {
        if (written)
            written = write(cloud);
    }
    return written;
}

Status CloudWriter::write(const CloudFrame &cloud)
{
    const bool usesFloats = m_format->prefersFloats && !m_layout.needsDoubles;
    QByteArray bytes;
    for (const CloudPoint &point : cloud.points) {
        const Vec3 position = cloud.origin + point.offset();
        m_layout.bounds.include(position);
        if (usesFloats && !fitsFloats(position))
            ++m_rounded;
        if (!m_format->appendPoint(bytes, position, point, m_layout))
            return failure(Text::tr("Some points lie %1 km apart, which is too far for this format.")
                               .arg((position - m_layout.anchor).length() / 1000, 0, 'f', 0),
                           {}, Text::tr("Export them as CSV or PLY."));
    }
    return m_file.write(bytes);
}

Status CloudWriter::finish()
{
    if (Status written = m_hasLayout ? Status() : chooseLayout(); !written)
        return written;
    return m_file.overwriteStart(m_format->header(m_layout)).and_then([this] { return m_file.commit(); });
}

} // namespace lidarscope
