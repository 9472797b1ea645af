"""Adds a file to the commit-graph chain here, with a commit that the chain has already."""
import glob, os, struct, sys
base = glob.glob('graph-*.graph')[0]
data, oid = open(base, 'rb').read(), bytes.fromhex(sys.argv[1])
names, rows = (struct.unpack_from('>Q', data, at)[0] for at in (24, 36))
row = rows + (data.index(oid, names) - names) // 20 * 36
chunks = {b'OIDF': b''.join(struct.pack('>I', i >= oid[0]) for i in range(256)),
          b'OIDL': oid, b'CDAT': data[row:row + 36], b'BASE': data[-20:],
          bytes(4): b''}
table, body = b'CGPH\1\1\4\1', b''
for name, chunk in chunks.items():
    table += name + struct.pack('>Q', 68 + len(body))
    body += chunk
open(f'graph-{oid.hex()}.graph', 'wb').write(table + body + oid)
os.chmod('commit-graph-chain', 0o644)
print(oid.hex(), file=open('commit-graph-chain', 'a'))
