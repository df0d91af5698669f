"""Signing keys in PKCS#12 files: making an office's own, and opening anyone's."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

from asn1crypto import pkcs12 as pkcs12_structure
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID

from calcbook.files.decoding import read_bytes
from calcbook.messages import InputError, Invalid, Place, printable

_MIN_PASSWORD = 8
_MAX_NAME_BYTES = 64
_MIN_RSA_BITS = 2048
_KDF_ROUNDS = 600_000
# A colleague's clock may be behind.
_CLOCK_SLACK = timedelta(days=1)
# 1.2.156.10197, under which SM2, SM3 and SM4 are registered.
_SM_ARC = bytes.fromhex("2a811ccf55")
_SM_ARC_DOTTED = "1.2.156.10197"

PrivateKey = rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey


@dataclass(frozen=True)
class Key:
    private: PrivateKey
    certificate: x509.Certificate
    chain: tuple[x509.Certificate, ...] = ()

    @property
    def is_authority(self) -> bool:
        extensions = (extension.value for extension in self.certificate.extensions)
        return any(isinstance(value, x509.BasicConstraints) and value.ca for value in extensions)

    @property
    def may_sign(self) -> bool:
        usages = [e.value for e in self.certificate.extensions if isinstance(e.value, x509.KeyUsage)]
        return all(usage.digital_signature or usage.content_commitment for usage in usages)

    def certificate_pem(self) -> bytes:
        return self.certificate.public_bytes(serialization.Encoding.PEM)

    def encrypted(self, password: str | Callable[[], str]) -> bytes:
        password = password() if callable(password) else password
        if len(password) < _MIN_PASSWORD:
            raise Invalid(
                f"密码至少 {_MIN_PASSWORD} 个字符", f"a password needs at least {_MIN_PASSWORD} characters"
            )
        encryption = (
            serialization.PrivateFormat.PKCS12.encryption_builder()
            .kdf_rounds(_KDF_ROUNDS)
            .key_cert_algorithm(pkcs12.PBES.PBESv2SHA256AndAES256CBC)
            .hmac_hash(hashes.SHA256())
            .build(_password_bytes(password))
        )
        # Other programs list a key under this name.
        names = self.certificate.subject.get_attributes_for_oid(NameOID.COMMON_NAME)
        return pkcs12.serialize_key_and_certificates(
            str(names[0].value).encode() if names else None,
            self.private,
            self.certificate,
            self.chain,
            encryption,
        )


def make_key(name: str, days: int, authority: Key | None = None, start: datetime | None = None) -> Key:
    """A person's key under `authority`, or without one a new authority."""
    name = name.strip()
    if not name or printable(name) != name or len(name.encode()) > _MAX_NAME_BYTES:
        raise Invalid(
            f"名称应为 1 至 {_MAX_NAME_BYTES // 3} 个汉字或 {_MAX_NAME_BYTES} 个字母，不含控制字符",
            f"a name has 1 to {_MAX_NAME_BYTES} letters or {_MAX_NAME_BYTES // 3} Chinese characters, "
            "and no control characters",
        )
    private = ec.generate_private_key(ec.SECP256R1())
    start = start or datetime.now(UTC)
    end = start + timedelta(days=days)
    subject = [x509.NameAttribute(NameOID.COMMON_NAME, name)]
    if authority:
        offices = authority.certificate.subject.get_attributes_for_oid(NameOID.ORGANIZATION_NAME)
        end = min(end, authority.certificate.not_valid_after_utc)
    else:
        offices = [x509.NameAttribute(NameOID.ORGANIZATION_NAME, name)]
    own = x509.Name([*offices, *subject])
    issuer = authority.private if authority else private
    person = authority is not None
    usage = x509.KeyUsage(
        digital_signature=person,
        content_commitment=person,
        key_cert_sign=not person,
        crl_sign=not person,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        encipher_only=False,
        decipher_only=False,
    )
    certificate = (
        x509.CertificateBuilder()
        .subject_name(own)
        .issuer_name(authority.certificate.subject if authority else own)
        .public_key(private.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(start - _CLOCK_SLACK)
        .not_valid_after(end)
        .add_extension(x509.BasicConstraints(ca=not person, path_length=None if person else 0), critical=True)
        .add_extension(usage, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(private.public_key()), critical=False)
        .add_extension(
            x509.AuthorityKeyIdentifier.from_issuer_public_key(issuer.public_key()), critical=False
        )
        .sign(issuer, hashes.SHA256())
    )
    return Key(private, certificate, (authority.certificate, *authority.chain) if authority else ())


def read_key(path: Path, password: str | Callable[[], str]) -> Key:
    """One that is valid today."""
    try:
        key = _opened(read_bytes(path), password)
        _require_current(key.certificate)
    except Invalid as error:
        raise InputError.of(Place(str(path)), error.message) from None
    return key


def _password_bytes(password: str) -> bytes:
    try:
        return password.encode()
    except UnicodeEncodeError:
        raise Invalid("密码含有无法识别的字符", "the password holds bytes that are not text") from None


def _opened(content: bytes, password: str | Callable[[], str]) -> Key:
    try:
        pkcs12_structure.Pfx.load(content)["auth_safe"]["content_type"]
    except (ValueError, TypeError):
        raise Invalid(
            "不是 PKCS#12 密钥文件（.p12 或 .pfx）", "is not a PKCS#12 key (.p12 or .pfx)"
        ) from None
    secret = _password_bytes(password() if callable(password) else password)
    try:
        private, certificate, chain = pkcs12.load_key_and_certificates(content, secret or None)
    except (ValueError, UnsupportedAlgorithm) as error:
        if _SM_ARC in content or _SM_ARC_DOTTED in str(error):
            raise _unsupported(sm2=True) from None
        if "password" in str(error).lower():
            raise Invalid("密码不对", "wrong password") from None
        raise _unsupported(sm2=False) from None
    if private is None or certificate is None:
        raise Invalid("文件中没有私钥及其证书", "holds no private key with its certificate")
    weak = isinstance(private, rsa.RSAPrivateKey) and private.key_size < _MIN_RSA_BITS
    if weak or not isinstance(private, PrivateKey):
        raise _unsupported(sm2=False)
    return Key(private, certificate, tuple(chain))


def _unsupported(sm2: bool) -> Invalid:
    zh, en = (
        ("是 SM2（国密）密钥，", "is an SM2 key, which") if sm2 else ("这种密钥", "is a kind of key that")
    )
    return Invalid(
        f"{zh}不受支持；请使用 RSA（至少 {_MIN_RSA_BITS} 位）或 ECDSA 密钥",
        f"{en} is not supported; use RSA ({_MIN_RSA_BITS} bits or more) or ECDSA",
    )


def _require_current(certificate: x509.Certificate) -> None:
    start, end = certificate.not_valid_before_utc, certificate.not_valid_after_utc
    if datetime.now(UTC) > end:
        raise Invalid(f"证书已于 {end:%Y-%m-%d} 过期", f"the certificate expired on {end:%Y-%m-%d}")
    if datetime.now(UTC) < start:
        raise Invalid(
            f"证书要到 {start:%Y-%m-%d} 才生效；请核对本机时间",
            f"the certificate is not valid until {start:%Y-%m-%d}; check this computer's clock",
        )
