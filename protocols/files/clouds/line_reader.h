#pragma once

#include "protocols/files/clouds/cloud_reader.h"

#include <QStringDecoder>

namespace lidarscope {

/// The lines of a file of any size, in any encoding that `decodeText` takes and with any kind of line end.
class LineReader
{
public:
    explicit LineReader(OpenFile file);

    /// The next line that is not blank, trimmed of spaces, in UTF-8. Empty at the end.
    Result<QByteArray> next();
    /// Starts again from the first line.
    void rewind();

    QString path() const { return m_file->fileName(); }
    /// "path, line N" for the latest line.
    QString place() const;
    qint64 lineNumber() const { return m_lineNumber; }
    /// No fewer than the characters that are still to come.
    qint64 bytesLeft() const { return m_file->bytesAvailable() + m_buffer.size() - m_at; }
    int percent() const;
    /// Hands over the file at the byte after the latest line, where binary data follows a header.
    Result<OpenFile> takeFile();

private:
    Status fill();

    OpenFile m_file;
    /// Only for UTF-16 and UTF-32.
    std::optional<QStringDecoder> m_decoder;
    QByteArray m_buffer;
    qsizetype m_at = 0;
    qint64 m_lineNumber = 0;
};

} // namespace lidarscope
