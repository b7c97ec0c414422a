#include "protocols/files/clouds/line_reader.h"

#include "protocols/base/files.h"
#include "protocols/base/text_decoding.h"
#include "protocols/files/clouds/cells.h"

namespace lidarscope {
namespace {

constexpr qsizetype longestLine = 1 << 16;

/// Word processors and spreadsheets put their own signs and spaces among numbers.
QByteArray withPlainSigns(const QByteArray &line)
{
    if (std::ranges::all_of(line, [](char byte) { return static_cast<quint8>(byte) < 0x80 && byte != '\x1a'; }))
        return line;
    QString text = line.isValidUtf8() ? QString::fromUtf8(line) : QString::fromLatin1(line);
    text.replace(u'\u2212', u'-').replace(u'\u00a0', u' ').replace(u'\u202f', u' ');
    return text.remove(u'\ufeff').remove(u'\u200b').remove(u'\x1a').toUtf8();
}

} // namespace

LineReader::LineReader(OpenFile file) : m_file(std::move(file))
{
    rewind();
}

void LineReader::rewind()
{
    m_file->seek(0);
    m_buffer.clear();
    m_at = 0;
    m_lineNumber = 0;
    const QStringConverter::Encoding encoding = encodingOf(m_file->peek(4));
    if (encoding != QStringConverter::Utf8 && encoding != QStringConverter::Latin1)
        m_decoder.emplace(encoding);
}

Status LineReader::fill()
{
    const QByteArray block = m_file->read(4 * longestLine);
    if (block.isEmpty())
        return failure(readError(*m_file));
    m_buffer.remove(0, std::exchange(m_at, 0));
    m_buffer += m_decoder ? QString(m_decoder->decode(block)).toUtf8() : block;
    return {};
}

Result<QByteArray> LineReader::next()
{
    while (true) {
        if (m_buffer.size() - m_at < longestLine + 2 && !m_file->atEnd()) {
            if (const Status filled = fill(); !filled)
                return failure(filled.error());
            continue;
        }
        if (m_at == m_buffer.size())
            return QByteArray();
        ++m_lineNumber;
        const QByteArrayView rest = QByteArrayView(m_buffer).sliced(m_at);
        const qsizetype length =
            std::ranges::find_if(rest, [](char byte) { return byte == '\n' || byte == '\r'; }) - rest.begin();
        if (length > longestLine)
            return failure(Text::tr("%1 is longer than 64 KiB, so this is no text of points.").arg(place()));
        m_at += std::min(rest.size(), length + (rest.sliced(length).startsWith("\r\n") ? 2 : 1));
        const QByteArray line = withPlainSigns(rest.first(length).toByteArray());
        // Tabs stay, since they may mark empty cells.
        const std::string_view text = without({line.data(), static_cast<std::size_t>(line.size())}, " ");
        if (!without(text, " \t").empty())
            return std::ssize(text) == line.size() ? line : QByteArrayView(text).toByteArray();
    }
}

QString LineReader::place() const
{
    return Text::tr("%1, line %2").arg(path(), QString::number(m_lineNumber));
}

int LineReader::percent() const
{
    return static_cast<int>(100 * m_file->pos() / std::max<qint64>(m_file->size(), 1));
}

Result<OpenFile> LineReader::takeFile()
{
    if (m_decoder)
        return failure(
            badHeader(path(), Text::tr("A text editor has saved the file, which destroys binary data.")));
    if (!m_file->seek(m_file->size() - bytesLeft()))
        return failure(readError(*m_file));
    return std::move(m_file);
}

} // namespace lidarscope
