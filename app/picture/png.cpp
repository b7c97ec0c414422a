#include "app/picture/png.h"

#include <QBuffer>
#include <QImage>

namespace lidarscope {

Result<QByteArray> encodePng(const QImage &picture)
{
    QBuffer png;
    if (!picture.save(&png, "PNG"))
        return failure(Text::tr("The picture is empty or cannot be encoded, so no file was written."));
    return png.data();
}

} // namespace lidarscope
