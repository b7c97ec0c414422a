"""An independent mDNS responder and browser, for use in a network namespace.

    publish ADDRESS TYPE NAME PORT [KEY=VALUE...]
    browse ADDRESS TYPE

It uses the interface that has ADDRESS, prints a line for each event, and
leaves, with a goodbye, when its standard input closes.
"""
import sys

from zeroconf import ServiceBrowser, ServiceInfo, ServiceStateChange, Zeroconf


def publish(zeroconf: Zeroconf, address: str, domain: str, name: str, port: str, *pairs: str) -> None:
    zeroconf.register_service(ServiceInfo(
        domain, f"{name}.{domain}", port=int(port),
        properties=dict(pair.split("=") for pair in pairs),
        server=f"peer-{address.replace('.', '-')}.local.",
        parsed_addresses=[address]))


def report(zeroconf: Zeroconf, service_type: str, name: str, state_change: ServiceStateChange) -> None:
    if state_change is ServiceStateChange.Removed:
        print("removed", name, flush=True)
    elif state_change is ServiceStateChange.Added:
        info = zeroconf.get_service_info(service_type, name, 20000) or sys.exit(f"{name} was not resolved")
        pairs = [b"=".join(pair).decode() for pair in info.properties.items()]
        print("added", name, *info.parsed_addresses(), info.port, *pairs,
              flush=True)


def main(role: str, address: str, service_type: str, *rest: str) -> None:
    zeroconf = Zeroconf(interfaces=[address])
    domain = f"{service_type}.local."
    if role == "publish":
        publish(zeroconf, address, domain, *rest)
    else:
        ServiceBrowser(zeroconf, domain, handlers=[report])
    print("ready", flush=True)
    sys.stdin.read()
    zeroconf.close()


if __name__ == "__main__":
    main(*sys.argv[1:])
