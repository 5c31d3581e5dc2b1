// Not a public entry: the root loads it when a DTD is first validated against or asked for its declarations.
import './index';
import '../validation/dtd/feature';
