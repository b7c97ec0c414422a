// Prints each message of an MCAP file as a line of JSON, and fails on anything that Foxglove's libraries reject.
const assert = require("node:assert");
const fs = require("node:fs");
const { McapIndexedReader, McapStreamReader } = require("@mcap/core");
const { parse } = require("@foxglove/rosmsg");
const { ros2humble } = require("@foxglove/rosmsg-msgs-common");
const { MessageReader } = require("@foxglove/rosmsg2-serialization");

const shape = ({ definitions }) =>
  definitions
    .filter((field) => !field.isConstant)
    .map((field) => [field.name, field.type.replace("/msg/", "/"), field.isArray ?? false, field.arrayLength]);

// Our schema must have the fields of the one that ROS 2 publishes.
function readerFor(schema) {
  assert.equal(schema.encoding, "ros2msg");
  const types = parse(new TextDecoder().decode(schema.data), { ros2: true });
  for (const type of types) {
    const name = (type.name ?? schema.name).replace("/msg/", "/");
    if (name !== "builtin_interfaces/Time") assert.deepEqual(shape(type), shape(ros2humble[name]), name);
  }
  return new MessageReader(types);
}

function plain(_key, value) {
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  return ArrayBuffer.isView(value) ? Array.from(value) : value;
}

async function main(path) {
  const bytes = new Uint8Array(fs.readFileSync(path));
  const stream = new McapStreamReader({ validateCrcs: true });
  stream.append(bytes);
  let streamed = 0n;
  for (let record; (record = stream.nextRecord()); ) if (record.type === "Message") streamed++;
  assert(stream.done());

  const readable = {
    size: async () => BigInt(bytes.length),
    read: async (offset, size) => bytes.subarray(Number(offset), Number(offset + size)),
  };
  const file = await McapIndexedReader.Initialize({ readable });
  assert.equal(file.header.profile, "ros2");
  assert.equal(file.statistics.messageCount, streamed);
  const readers = new Map([...file.schemasById].map(([id, schema]) => [id, readerFor(schema)]));
  for await (const { channelId, logTime, data } of file.readMessages({ validateCrcs: true })) {
    const { topic, schemaId, messageEncoding } = file.channelsById.get(channelId);
    assert.equal(messageEncoding, "cdr");
    const type = file.schemasById.get(schemaId).name;
    const message = readers.get(schemaId).readMessage(data);
    console.log(JSON.stringify({ topic, type, logTime: String(logTime), message }, plain));
  }
}

main(process.argv[2]).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
