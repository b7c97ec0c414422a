#include "protocols/wire/wire.h"

#include <algorithm>
#include <cstring>

namespace lidarscope {
namespace {

void setRanges(Fields &fields, ByteRange range)
{
    for (Field &field : fields) {
        field.range = range;
        field.bits = {};
        setRanges(field.children, range);
    }
}

} // namespace

Wire Wire::reading(QByteArrayView input)
{
    Wire wire;
    wire.m_input = input;
    return wire;
}

Wire Wire::dissecting(QByteArrayView input, Fields &fields, Detail detail)
{
    Wire wire = reading(input);
    wire.m_open.push_back(&fields);
    wire.m_detail = detail;
    return wire;
}

Wire Wire::searching(QByteArrayView input, Fields &fields, const char *key)
{
    Wire wire = dissecting(input, fields, Detail::Header);
    wire.m_soughtKey = key;
    return wire;
}

Wire Wire::writing(QByteArray &output)
{
    Wire wire;
    wire.m_output = &output;
    return wire;
}

std::optional<QByteArrayView> Wire::take(qsizetype length)
{
    if (length < 0 || length > remaining())
        m_ok = false;
    if (!m_ok)
        return std::nullopt;
    m_position += length;
    return m_input.sliced(m_position - length, length);
}

bool Wire::transfer(void *value, qsizetype size)
{
    const bool swapped = isSwapped();
    char *native = static_cast<char *>(value);
    if (isWriting()) {
        m_output->append(native, size);
        if (swapped)
            std::reverse(m_output->end() - size, m_output->end());
        return true;
    }
    const auto taken = take(size);
    if (!taken)
        return false;
    std::memcpy(native, taken->data(), size);
    if (swapped)
        std::reverse(native, native + size);
    return true;
}

void Wire::addNumber(const FieldSpec &spec, const QVariant &value, qsizetype size)
{
    note(spec, spec.scale == 1 ? value : QVariant(value.toDouble() * spec.scale), {m_position - size, size});
}

void Wire::flag(const FieldSpec &spec, bool &value, TrueWhen rule)
{
    quint8 byte = value ? 1 : 0;
    if (!transfer(&byte, 1))
        return;
    value = rule == TrueWhen::NotZero ? byte != 0 : byte == 1;
    note(spec, value, {m_position - 1, 1});
}

void Wire::bytes(const FieldSpec &spec, QByteArray &value, qsizetype length)
{
    if (isWriting()) {
        m_output->append(value.leftJustified(length, '\0', true));
    } else if (const auto taken = take(length)) {
        value = taken->toByteArray();
        note(spec, value, {m_position - length, length});
    }
}

void Wire::text(const FieldSpec &spec, QString &value, qsizetype length)
{
    if (isWriting()) {
        m_output->append(value.toUtf8().leftJustified(length, '\0', true));
    } else if (const auto taken = take(length)) {
        value = QString::fromUtf8(taken->first(std::ranges::find(*taken, '\0') - taken->begin()));
        note(spec, value, {m_position - length, length});
    }
}

void Wire::bulk(const FieldSpec &spec, QByteArrayView &value, qsizetype length)
{
    if (isWriting()) {
        m_output->append(value);
    } else if (const auto taken = take(length)) {
        value = *taken;
        note(spec, {}, {m_position - length, length});
    }
}

void Wire::packed(qsizetype size, std::initializer_list<Bits> parts)
{
    const auto shiftOf = [&](qsizetype index) {
        return 8 * (m_order == ByteOrder::Little ? index : size - 1 - index);
    };
    const auto maskOf = [](const Bits &part) { return (quint64{1} << part.count) - 1; };
    quint64 word = 0;
    int first = 0;
    if (isWriting()) {
        for (const Bits &part : parts) {
            word |= (*part.value & maskOf(part)) << first;
            first += part.count;
        }
        for (qsizetype index = 0; index < size; ++index)
            m_output->append(static_cast<char>(word >> shiftOf(index)));
        return;
    }
    const auto taken = take(size);
    if (!taken)
        return;
    for (qsizetype index = 0; index < size; ++index)
        word |= quint64{byteAt(*taken, index)} << shiftOf(index);
    for (const Bits &part : parts) {
        *part.value = static_cast<quint32>((word >> first) & maskOf(part));
        if (*part.spec.key != '\0' && admit(part.spec)) {
            addNumber(part.spec, variantOf(*part.value), size);
            last().bits = {first, part.count};
        }
        first += part.count;
    }
}

void Wire::note(const FieldSpec &spec, const QVariant &value, ByteRange range)
{
    if (admit(spec))
        m_open.back()->push_back({.spec = spec, .value = value, .range = range});
}

void Wire::adopt(Fields fields, ByteRange range)
{
    if (!admit({}))
        return;
    setRanges(fields, range);
    std::ranges::move(fields, std::back_inserter(*m_open.back()));
}

void Wire::nameLast(const QString &name)
{
    if (m_ok && m_lastWasAdmitted && !m_open.back()->empty())
        last().ownName = name;
}

void Wire::enter(const FieldSpec &spec, Field::Shape shape)
{
    if (!isDissecting())
        return;
    if (!admit(spec)) {
        ++m_leftOutDepth;
        return;
    }
    m_open.back()->push_back({.spec = spec, .shape = shape, .range = {m_position, 0}});
    m_open.push_back(&last().children);
}

void Wire::leave()
{
    if (!isDissecting())
        return;
    m_lastWasAdmitted = m_leftOutDepth == 0;
    if (!m_lastWasAdmitted) {
        --m_leftOutDepth;
        return;
    }
    m_open.pop_back();
    Field &field = last();
    if (field.children.empty()) {
        if (!m_ok)
            m_open.back()->pop_back();
        return;
    }
    qsizetype start = m_input.size();
    qsizetype end = 0;
    for (const Field &child : field.children) {
        start = std::min(start, child.range.offset);
        end = std::max(end, child.range.end());
    }
    field.range = {start, end - start};
}

} // namespace lidarscope
