import ComponentTypes from "@theme-original/NavbarItem/ComponentTypes";
import { NavbarSwitch } from "../../components/site/versions/index.tsx";

export default { ...ComponentTypes, "custom-version": NavbarSwitch };
