#pragma once

#include "protocols/base/text.h"

#include <QFile>
#include <QTest>

namespace lidarscope::testing {

inline QString referencePath(const QString &relativePath)
{
    return qEnvironmentVariable("LIDARSCOPE_REFERENCE_DATA") + u'/' + relativePath;
}

inline QByteArray contentsOf(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        QTest::qFail(qPrintable(u"Cannot read "_s + path), __FILE__, __LINE__);
    return file.readAll();
}

inline QByteArray referenceFile(const QString &relativePath)
{
    return contentsOf(referencePath(relativePath));
}

} // namespace lidarscope::testing

#define SKIP_WITHOUT_REFERENCE_DATA()                                                                             \
    if (qEnvironmentVariableIsEmpty("LIDARSCOPE_REFERENCE_DATA"))                                                 \
    QSKIP("LIDARSCOPE_REFERENCE_DATA is not set")
