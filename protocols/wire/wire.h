#pragma once

#include "protocols/base/bytes.h"
#include "protocols/wire/field.h"

#include <array>
#include <bit>
#include <cstring>
#include <optional>
#include <type_traits>

namespace lidarscope {

/// Runs the one description of a message, its `layout(Wire &)`, to read it, to write it or to dissect it.
///
/// Reading never passes the end of the input: the wire fails instead, and every later field is left as it was.
class Wire
{
public:
    /// Whether a dissection lists the samples of a bulk packet one by one.
    enum class Detail { Header, Samples };

    static Wire reading(QByteArrayView input);
    static Wire dissecting(QByteArrayView input, Fields &fields, Detail detail);
    /// A dissection that leaves out the outermost fields with another key, and all that is in them.
    static Wire searching(QByteArrayView input, Fields &fields, const char *key);
    static Wire writing(QByteArray &output);

    bool isWriting() const { return m_output != nullptr; }
    bool isDissecting() const { return !m_open.empty(); }
    bool wantsSamples() const { return isDissecting() && m_detail == Detail::Samples; }
    bool ok() const { return m_ok; }
    void fail() { m_ok = false; }
    qsizetype position() const { return isWriting() ? m_output->size() : m_position; }
    qsizetype remaining() const { return m_input.size() - m_position; }
    QByteArrayView input() const { return m_input; }
    void setByteOrder(ByteOrder order) { m_order = order; }

    template <typename T>
        requires std::is_arithmetic_v<T> || std::is_enum_v<T>
    void number(const FieldSpec &spec, T &value)
    {
        if constexpr (std::is_enum_v<T>) {
            auto code = static_cast<std::underlying_type_t<T>>(value);
            number(spec, code);
            value = static_cast<T>(code);
        } else if (transfer(&value, sizeof(T)) && admit(spec)) {
            addNumber(spec, variantOf(value), sizeof(T));
        }
    }

    enum class TrueWhen { NotZero, ExactlyOne };
    /// One byte.
    void flag(const FieldSpec &spec, bool &value, TrueWhen rule = TrueWhen::NotZero);

    template <typename T, std::size_t N>
    void numbers(const FieldSpec &spec, std::array<T, N> &values)
    {
        list(spec, [&] {
            if (m_leftOutDepth > 0 && readAtOnce(values.data(), sizeof(values)))
                return;
            for (T &value : values)
                number({.unit = spec.unit, .scale = spec.scale}, value);
        });
    }

    void bytes(const FieldSpec &spec, QByteArray &value, qsizetype length);
    /// UTF-8 that ends at the first NUL, or after `length` bytes.
    void text(const FieldSpec &spec, QString &value, qsizetype length);
    /// UTF-8 behind its length in bytes.
    template <typename Length>
    void countedText(const FieldSpec &spec, QString &value)
    {
        const qsizetype start = position();
        auto length =
            static_cast<Length>(std::min<qsizetype>(value.toUtf8().size(), std::numeric_limits<Length>::max()));
        if (transfer(&length, sizeof(Length)))
            text(spec, value, length);
        if (m_ok && m_lastWasAdmitted)
            last().range = {start, position() - start};
    }
    /// A block that is too long to show or to copy. When read, `value` points into the input.
    void bulk(const FieldSpec &spec, QByteArrayView &value, qsizetype length);

    template <typename Body>
    void group(const FieldSpec &spec, const Body &body)
    {
        enter(spec, Field::Shape::Group);
        body();
        leave();
    }

    template <typename Body>
    void list(const FieldSpec &spec, const Body &body)
    {
        enter(spec, Field::Shape::List);
        body();
        leave();
    }

    struct Bits
    {
        FieldSpec spec;
        int count = 1;
        quint32 *value = nullptr;
    };
    /// Fields that share one integer of `size` bytes, from the lowest bit up. One with no key is not shown.
    void packed(qsizetype size, std::initializer_list<Bits> parts);

    // The rest only shapes a dissection, and does nothing otherwise.

    /// A value that is worked out from `range` rather than stored there.
    void note(const FieldSpec &spec, const QVariant &value, ByteRange range);
    /// Adds fields that were dissected from other bytes, such as inflated ones, and gives them all `range`.
    void adopt(Fields fields, ByteRange range);
    /// Names the field that was added last.
    void nameLast(const QString &name);
    void seek(qsizetype position) { m_position = std::clamp<qsizetype>(position, 0, m_input.size()); }

private:
    Wire() = default;

    template <typename T>
    static QVariant variantOf(T value)
    {
        if constexpr (std::is_floating_point_v<T> || std::is_same_v<T, quint64>)
            return value;
        else
            return static_cast<qint64>(value);
    }

    /// Whether the field that comes next is to be added to a dissection.
    bool admit(const FieldSpec &spec)
    {
        // One with no key may yet be named by the packet.
        m_lastWasAdmitted =
            isDissecting() && m_leftOutDepth == 0 &&
            (!m_soughtKey || m_open.size() > 1 || *spec.key == '\0' || std::strcmp(spec.key, m_soughtKey) == 0);
        return m_lastWasAdmitted;
    }

    bool isSwapped() const
    {
        return (m_order == ByteOrder::Little) != (std::endian::native == std::endian::little);
    }
    /// Does nothing unless all the bytes are there, and in the host's order.
    bool readAtOnce(void *values, qsizetype size)
    {
        return !isSwapped() && size <= remaining() && transfer(values, size);
    }
    std::optional<QByteArrayView> take(qsizetype length);
    bool transfer(void *value, qsizetype size);
    void addNumber(const FieldSpec &spec, const QVariant &value, qsizetype size);
    void enter(const FieldSpec &spec, Field::Shape shape);
    void leave();
    Field &last() { return m_open.back()->back(); }

    QByteArrayView m_input;
    QByteArray *m_output = nullptr;
    /// The list being filled, last, and its ancestors. An ancestor does not grow while a descendant is open.
    std::vector<Fields *> m_open;
    const char *m_soughtKey = nullptr;
    /// How many open groups and lists a search is leaving out.
    int m_leftOutDepth = 0;
    bool m_lastWasAdmitted = false;
    qsizetype m_position = 0;
    ByteOrder m_order = ByteOrder::Little;
    Detail m_detail = Detail::Header;
    bool m_ok = true;
};

/// Whether bytes may follow the last field of a message.
enum class Surplus { Allowed, Refused };

/// `context` is whatever else the message's `layout` takes.
template <typename Message, Surplus surplus = Surplus::Allowed>
std::optional<Message> decode(QByteArrayView bytes, const auto &...context)
{
    Message message{};
    Wire wire = Wire::reading(bytes);
    message.layout(wire, context...);
    const bool fits = wire.ok() && (surplus == Surplus::Allowed || wire.remaining() == 0);
    return fits ? std::optional(std::move(message)) : std::nullopt;
}

QByteArray encode(auto message, const auto &...context)
{
    QByteArray bytes;
    Wire wire = Wire::writing(bytes);
    message.layout(wire, context...);
    return bytes;
}

/// Adds the fields of a `Message` to a dissection.
template <typename Message>
void dissectAs(Wire &wire)
{
    Message{}.layout(wire);
}

} // namespace lidarscope
