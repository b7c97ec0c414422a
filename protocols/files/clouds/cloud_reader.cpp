#include "protocols/files/clouds/cloud_reader.h"

#include "protocols/base/files.h"
#include "protocols/base/text_decoding.h"
#include "protocols/files/clouds/las.h"
#include "protocols/files/clouds/pcd.h"
#include "protocols/files/clouds/ply.h"
#include "protocols/files/clouds/point_text.h"
#include "protocols/model/float_records.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace lidarscope {
namespace {

enum class Signature : quint8 { None, Pcd, Ply, Las, E57 };

Signature signatureOf(QFile &file)
{
    const QByteArray start = file.peek(4096);
    if (start.startsWith("LASF"))
        return Signature::Las;
    if (start.startsWith("ASTM-E57"))
        return Signature::E57;
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression ply(uR"(^\s*ply\s*\n)"_s, anyCase);
    static const QRegularExpression pcd(uR"(^(\s*(#|VERSION\s).*\n)*+\s*FIELDS\s)"_s, anyCase);
    const QString text = decodeText(start);
    if (ply.match(text).hasMatch())
        return Signature::Ply;
    return pcd.match(text).hasMatch() ? Signature::Pcd : Signature::None;
}

} // namespace

void PointBatch::add(const Vec3 &position, float intensity, Rgb colour)
{
    if (!isUsable(position))
        return;
    const auto holdsPoint = [&](const CloudFrame &cloud) {
        return (position - cloud.origin).reach() < widestOffset;
    };
    if (clouds.empty() || !holdsPoint(clouds.back()))
        clouds.push_back({.attributes = attributes});
    clouds.back().add(position, intensity, colour);
}

bool CloudReader::recognises(const QString &path)
{
    const QFileInfo info(path);
    QFile file(path);
    if (!info.isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    const QStringList suffixes = u"pcd ply las laz e57 xyz xyzrgb pts csv tsv asc"_s.split(u' ');
    const QString suffix = info.suffix().toLower();
    if (suffixes.contains(suffix) || signatureOf(file) != Signature::None)
        return true;
    // Terminal programs give this name to a dump of a serial port too.
    static const QRegularExpression control(uR"([\x00-\x08])"_s);
    return suffix == u"txt" && !decodeText(file.peek(4096)).contains(control);
}

OpenedCloud openCloudFile(const QString &path)
{
    auto file = std::make_unique<QFile>(path);
    if (const Status opened = openForReading(*file); !opened)
        return failure(opened.error());
    if (file->size() == 0)
        return failure(Text::tr("%1 is empty.").arg(path));
    switch (signatureOf(*file)) {
    case Signature::Pcd: return openPcd(std::move(file));
    case Signature::Ply: return openPly(std::move(file));
    case Signature::Las: return openLas(std::move(file));
    case Signature::E57:
        return failure(Text::tr("%1 is an E57 file, which Lidarscope does not read.").arg(path), {},
                       Text::tr("Convert it to LAS or PLY, for example with CloudCompare or PDAL."));
    case Signature::None: break;
    }
    const QString suffix = QFileInfo(path).suffix().toUpper();
    if (u"PCD PLY LAS LAZ E57"_s.split(u' ').contains(suffix))
        return failure(Text::tr("%1 does not start as %2 files do.").arg(path, suffix),
                       Text::tr("It is damaged, or has the wrong extension."));
    return openPointText(std::move(file));
}

Error claimsTooMuch(const QString &path, quint64 points)
{
    return {Text::tr("The header of %1 claims %2 points, and more data than the file holds.")
                .arg(path, QString::number(points)),
            Text::tr("The file was cut short, or its header is damaged."), Text::tr("Copy or save it again.")};
}

Error badHeader(const QString &path, const QString &cause)
{
    return {Text::tr("The header of %1 cannot be used.").arg(path), cause};
}

} // namespace lidarscope
