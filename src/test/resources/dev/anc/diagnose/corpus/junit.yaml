tool: junit
version: "1.11.3"
framework: picocli
runs:
  - args: [--version]
    exit: 0
    out: "JUnit Platform Console Launcher 1.11.3\nJVM: 17.0.15 (Debian OpenJDK 64-Bit Server VM 17.0.15+6-Debian-1deb12u1)\n"
    kind: clean
  - args: [engines]
    exit: 0
    out: "Thank you for using JUnit!\n\njunit-jupiter (org.junit.jupiter:junit-jupiter-engine:5.11.3)\njunit-platform-suite (org.junit.platform:junit-platform-suite-engine:1.11.3)\njunit-vintage (org.junit.vintage:junit-vintage-engine:5.11.3)\n"
    kind: clean
  - args: [execute]
    exit: 255
    out: "Thank you for using JUnit!\n"
    err: "Please specify a selector or use --scan-class-path or --scan-modules\nUsage: junit execute [OPTIONS]\nRun tests\n"
    kind: rejected
    need: option:--scan-class-path
  - args: [execute, --anc-no-such-option]
    exit: 255
    err: "Unknown option: '--anc-no-such-option'\nUsage: junit execute [OPTIONS]\nRun tests\n"
    kind: rejected
    need: known-option:--anc-no-such-option
  - args: [execute, -c, example]
    exit: 255
    out: "Thank you for using JUnit!\n\nUsage: junit execute [OPTIONS]\nRun tests\n"
    err: "org.junit.platform.commons.JUnitException: TestEngine with ID 'junit-platform-suite' could not discover tests\n\tat org.junit.platform.launcher.core.EngineDiscoveryOrchestrator.discoverEngineRoot(EngineDiscoveryOrchestrator.java:160)\nCaused by: org.junit.platform.commons.JUnitException: ClassSelector [className = 'example', classLoader = null] resolution failed\n\t... 47 more\n"
    kind: crashed
  - args: [execute, --details, example]
    exit: 255
    err: "Invalid value for option '--details': expected one of [NONE, SUMMARY, FLAT, TREE, VERBOSE, TESTFEED] (case-insensitive) but was 'example'\nUsage: junit execute [OPTIONS]\nRun tests\n"
    kind: rejected
    need: choice:NONE
  - args: [execute, -c]
    exit: 255
    err: "Missing required parameter for option '--select-class' (CLASS)\nUsage: junit execute [OPTIONS]\nRun tests\n"
    kind: rejected
    need: option-value:--select-class
  - args: [execute, --scan-classpath]
    exit: 0
    out: "Thank you for using JUnit!\n\n╷\n├─ JUnit Platform Suite ✔\n"
    kind: clean
  - args: [discover, -p, example]
    exit: 0
    out: "Thank you for using JUnit!\n\n╷\n├─ JUnit Platform Suite\n"
    kind: clean
  - args: [execute, --config, example]
    exit: 255
    err: "Value for option option '--config' (KEY=VALUE) should be in KEY=VALUE format but was example\nUsage: junit execute [OPTIONS]\nRun tests\n"
    kind: rejected
    need: value:key-value
  - args: [engines, example]
    exit: 255
    err: "Unmatched argument at index 1: 'example'\nUsage: junit engines [OPTIONS]\nList the engines\n"
    kind: rejected
    need: fewer-operands
  - args: [execute, -f, example.json]
    exit: 0
    out: "Thank you for using JUnit!\n\n╷\n├─ JUnit Platform Suite ✔\n"
    kind: clean
